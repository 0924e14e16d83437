import {
  type Content,
  type NewColumn,
  type Position,
  type PropertyValues,
  type World,
  defineDataType,
  offset,
  property,
} from 'wildstead/api';
import { mergedById, remembered } from '../queries/listing.ts';
import { stowed } from '../conveying/ports.ts';
import { COLUMN, groundAt } from './ground.ts';
import { regionAt } from './regions.ts';

const { code, group, integer, itemSpawn, list, number, required, table, text, texts } = property;

const fields = {
  id: required(text('', 'What a region calls it. Entries of one id are joined, so a mod can add loot.')),
  layers: list(
    texts(
      'From the bottom up. Each is a list of rows, from north to south, of letters of the legend. A space leaves what is there, and a dot is air.',
    ),
  ),
  legend: table(
    group(
      {
        block: code('What stands there.'),
        chance: number(1, 'That it still stands. Nothing is built above what has fallen.'),
        data: property.json(null, 'What the block keeps.'),
        hasLoot: property.boolean(false, 'It is a container, and is filled from loot.'),
        creature: code('Appears there.'),
      },
      'By letter.',
    ),
  ),
  sink: property.optional(integer(1, 'How many of its layers lie in the ground. By default, one.')),
  loot: list(itemSpawn({ chance: number(1, 'From 0 to 1.') }, 'Each is tried for each container.')),
};

export const structureData = defineDataType('structures', fields);
export type Structure = PropertyValues<typeof fields>;

const byId = remembered((entries: readonly Structure[]) => mergedById(entries));
export const structureNamed = (content: Content, id: string): Structure | undefined =>
  byId(content.entriesOf(structureData)).get(id.toLowerCase());

const MOST_UNEVEN = 1;
const SITE_TRIES = 16;
/** A new player should not begin inside a wall. */
const CLEAR_OF_ORIGIN = 24;

export function sizeOf({ layers }: Structure): { x: number; z: number } {
  return {
    x: Math.max(0, ...layers.flat().map((row) => row.length)),
    z: Math.max(0, ...layers.map((rows) => rows.length)),
  };
}

function fill(world: World, position: Position, { loot }: Structure, random: () => number): void {
  const subject = { position, random };
  let slots = world.slotsAt(position) ?? [];
  for (const entry of loot) {
    const stack =
      random() < entry.chance &&
      world.queries.holds(entry.condition, subject) &&
      world.queries.spawnOne(entry, subject);
    if (stack) [slots] = stowed(world.content, slots, stack, Infinity);
  }
  world.setSlots(position, slots);
}

/** `corner` is its north-west one, just above the ground. */
export function build(world: World, structure: Structure, corner: Position, random: () => number): void {
  const { content } = world;
  const fallen = new Set<string>();
  const arrivals: [string, Position][] = [];
  structure.layers.forEach((rows, y) =>
    rows.forEach((row, z) =>
      [...row].forEach((letter, x) => {
        const cell = offset(corner, x, y - (structure.sink ?? 1), z);
        const part = Object.hasOwn(structure.legend, letter) ? structure.legend[letter] : undefined;
        if (!part && letter !== '.') return;
        if (part && random() >= part.chance) fallen.add(`${x} ${z}`);
        const block = part?.block && !fallen.has(`${x} ${z}`) ? content.block(part.block) : undefined;
        if (!block && y < (structure.sink ?? 1) && part) return;
        world.setBlock(cell, block ?? content.air, block && part?.data ? Object(part.data) : undefined);
        if (block && part?.hasLoot) fill(world, cell, structure, random);
        if (part?.creature && content.hasCreature(part.creature))
          arrivals.push([part.creature, offset(cell, 0.5, 0, 0.5)]);
      }),
    ),
  );
  for (const [creature, position] of arrivals) world.spawnCreature(creature, position);
}

/** Level natural ground, without trees or water, that lies wholly in the column. */
function siteIn(
  world: World,
  { origin, random }: NewColumn,
  size: { x: number; z: number },
): Position | undefined {
  for (let tries = 0; tries < SITE_TRIES && Math.max(size.x, size.z) <= COLUMN - 2; tries++) {
    const corner = offset(
      origin,
      1 + Math.floor(random() * (COLUMN - 1 - size.x)),
      0,
      1 + Math.floor(random() * (COLUMN - 1 - size.z)),
    );
    const heights = Array.from(
      { length: size.x * size.z },
      (_, cell) => groundAt(world, offset(corner, cell % size.x, 0, Math.floor(cell / size.x)))?.y ?? NaN,
    );
    if (Math.max(...heights) - Math.min(...heights) <= MOST_UNEVEN)
      return { ...corner, y: Math.max(...heights) };
  }
  return undefined;
}

/** At most one, and the same whatever the order in which columns are made. */
export function scatterStructures(world: World, column: NewColumn): void {
  const middle = offset(column.origin, COLUMN / 2, 0, COLUMN / 2);
  if (Math.hypot(middle.x, middle.z) < CLEAR_OF_ORIGIN) return;
  for (const { id, chance } of regionAt(world, { ...middle, y: column.surfaceAt(middle.x, middle.z) + 1 })
    .structures) {
    const structure = column.random() < chance ? structureNamed(world.content, id) : undefined;
    const site = structure && siteIn(world, column, sizeOf(structure));
    if (structure && site) return build(world, structure, site, column.random);
  }
}
