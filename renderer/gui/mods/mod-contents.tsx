import type { VNode } from 'preact';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';

export function ModContents(_props: { mod: InstalledMod; installed: readonly InstalledMod[] }): VNode {
  return <div />;
}
