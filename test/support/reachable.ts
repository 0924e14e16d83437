import { type KnownWay, type Thing, type WayIndex, keyOf } from '../../shared/handbook/way-index.ts';

/**
 * What empty hands can come to hold, by `keyOf`, each with the way that first gave it. A generated block can be
 * broken or worked at where it stands, but is an input only once some way has given it.
 */
export function reachable(index: WayIndex): Map<string, KnownWay> {
  const held = new Map<string, KnownWay>();
  const isHeld = (thing: Thing) => held.has(keyOf(thing));
  const stands = (thing: Thing) => isHeld(thing) || index.findsOf(thing).length > 0;
  const isOpen = ({ inputs, tools = [], broken }: KnownWay) =>
    (!broken || stands(broken)) &&
    inputs.every((choices) => choices.some(isHeld)) &&
    tools.every((choices) => choices.some(stands));

  for (let waiting = index.ways; ;) {
    const open = new Set(waiting.filter(isOpen));
    if (open.size === 0) return held;
    for (const way of open)
      for (const output of way.outputs) if (!isHeld(output)) held.set(keyOf(output), way);
    waiting = waiting.filter((way) => !open.has(way));
  }
}
