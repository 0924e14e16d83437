import type { Code, Stack } from '../content/values.ts';
import type { LoadedWorld } from '../rules/loaded-world.ts';
import type { Find } from './finds.ts';
import { type KnownWay, breakingWays, gridWays } from './plain-ways.ts';

export type { KnownWay };

/** A block or an item, whatever its count and attributes. */
export type Thing = Pick<Stack, 'kind' | 'code'>;

export const keyOf = ({ kind, code }: Thing): string => `${kind} ${code}`;

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [value]);
  else if (list.at(-1) !== value) list.push(value);
}

function listedWays({ behaviors, content }: LoadedWorld): KnownWay[] {
  const ways = behaviors.wayLists.flatMap((list) => list(content) ?? []);
  for (const type of [...content.blocks, ...content.items]) {
    behaviors.each(type, (hooks, properties) =>
      ways.push(...(hooks.listWays?.({ content, type, properties }) ?? [])),
    );
  }
  return ways;
}

/** Ways by what they ask for. Many share one long list of choices, which is indexed only once. */
class ChoiceIndex {
  readonly #waysByList = new Map<readonly Thing[], KnownWay[]>();
  readonly #listsByThing = new Map<string, (readonly Thing[])[]>();

  add(way: KnownWay, lists: readonly (readonly Thing[])[]): void {
    for (const list of lists) {
      if (!this.#waysByList.has(list))
        for (const thing of list) append(this.#listsByThing, keyOf(thing), list);
      append(this.#waysByList, list, way);
    }
  }

  of(thing: Thing): KnownWay[] {
    const lists = this.#listsByThing.get(keyOf(thing)) ?? [];
    return [...new Set(lists.flatMap((list) => this.#waysByList.get(list) ?? []))];
  }
}

/** Every way of getting something in a world: the grid, drops, what mods list, and what is generated. */
export class WayIndex {
  readonly ways: readonly KnownWay[];
  readonly finds: readonly Find[];
  readonly #findsByBlock = new Map<Code, Find[]>();
  readonly #byOutput = new Map<string, KnownWay[]>();
  readonly #byBroken = new Map<Code, KnownWay[]>();
  readonly #byInput = new ChoiceIndex();
  readonly #byTool = new ChoiceIndex();

  constructor(world: LoadedWorld) {
    this.finds = world.registry.data.finds ?? [];
    for (const find of this.finds) for (const code of find.blocks) append(this.#findsByBlock, code, find);
    this.ways = [
      ...listedWays(world),
      ...gridWays(world),
      ...breakingWays(world, ({ code }) => this.#findsByBlock.has(code)),
    ];
    for (const way of this.ways) {
      for (const output of way.outputs) append(this.#byOutput, keyOf(output), way);
      if (way.broken) append(this.#byBroken, way.broken.code, way);
      this.#byInput.add(way, way.inputs);
      this.#byTool.add(way, way.tools ?? []);
    }
  }

  making(thing: Thing): readonly KnownWay[] {
    return this.#byOutput.get(keyOf(thing)) ?? [];
  }

  /** The ways that use it up. */
  using(thing: Thing): readonly KnownWay[] {
    return this.#byInput.of(thing);
  }

  /** The ways that need it as a tool, or as the block to work at. */
  needing(thing: Thing): readonly KnownWay[] {
    return this.#byTool.of(thing);
  }

  breaking({ kind, code }: Thing): readonly KnownWay[] {
    return (kind === 'block' && this.#byBroken.get(code)) || [];
  }

  findsOf({ kind, code }: Thing): readonly Find[] {
    return (kind === 'block' && this.#findsByBlock.get(code)) || [];
  }
}
