import type { modCalls } from '../../../shared/protocol/calls/mod-calls.ts';
import type { CallHandlers } from '../page-link.ts';
import type { LauncherParts } from './launcher-parts.ts';

export function modHandlers({ library }: LauncherParts): Pick<CallHandlers, keyof typeof modCalls> {
  return {
    listMods: () => library.list(),
    switchMods: (c: Record<string, boolean>) => library.switches.set(c),
  } as never;
}
