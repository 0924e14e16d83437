import type { worldModCalls } from '../../../shared/protocol/calls/world-mod-calls.ts';
import type { CallHandlers } from '../page-link.ts';
import type { LauncherParts } from './launcher-parts.ts';

export function worldModHandlers(_parts: LauncherParts): Pick<CallHandlers, keyof typeof worldModCalls> {
  return {};
}
