import type { VNode } from 'preact';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';

export function BrowseTab(_props: { installed: readonly InstalledMod[] }): VNode {
  return <div />;
}
