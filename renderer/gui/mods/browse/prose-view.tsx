import { type ComponentChildren, h, type VNode } from 'preact';
import type { Prose } from '../../../../shared/protocol/calls/mod-database-calls.ts';

/** A description or a changelog. The launcher has reduced its HTML to text in a few bare elements. */
export function ProseView({ parts }: { parts: readonly Prose[] }): VNode {
  return <div class="browse-prose">{build(parts)}</div>;
}

function build(parts: readonly Prose[]): ComponentChildren[] {
  return parts.map((part) => (typeof part === 'string' ? part : h(part.tag, null, ...build(part.children))));
}
