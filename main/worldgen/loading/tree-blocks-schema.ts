import { toCode } from '../../../shared/content/codes.ts';
import { AIR } from '../../../shared/content/registry.ts';
import {
  field,
  integer,
  list,
  mapped,
  object,
  optional,
  required,
  type Schema,
  text,
} from '../../../shared/content/schema/index.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import { HORIZONTAL_FACES, opposite } from '../../../shared/voxel/faces.ts';
import type { TreeForm } from '../terrain-plan.ts';
import type { BlockFinder } from './block-schemas.ts';
import { share } from './land-schemas.ts';

const LAST_PART = /-[^-]+$/;
const DIRECTION = /-(?:north|east|south|west|up|down)$/;

export function treeBlocksSchema(blocks: BlockFinder): Schema<Pick<TreeForm, 'blocks' | 'extras'>> {
  const { registry } = blocks;
  const variant = (block: BlockType, ending: RegExp, state: string | number): number =>
    (registry.block(block.code.replace(ending, `-${state}`)) ?? block).id;
  const facing = (block: BlockType | undefined, sides: readonly string[]): number[] =>
    block ? sides.map((side) => variant(block, DIRECTION, side)) : [];

  const written = object({
    logBlockCode: required(blocks.block, 'The wood, standing upright.'),
    otherLogBlockCode: optional(
      blocks.id,
      'A log that now and then takes its place, such as one with resin.',
    ),
    otherLogChance: field(share, 0.01, 'The share of logs that do.'),
    trunkSegmentBase: field(text, '', "How the codes of a wide trunk's blocks start; they end in -ud."),
    trunkSegmentVariants: field(list(text), [], 'The middle of each of those codes.'),
    leavesBlockCode: optional(blocks.block, 'The outer leaves.'),
    leavesBranchyBlockCode: optional(blocks.id, 'The leaves nearest the wood.'),
    leavesLevels: field(integer, 0, 'For leaves whose code ends in their thickness, from 1: the greatest.'),
    vinesBlockCode: optional(blocks.block, 'What hangs from the leaves where it is hot and wet.'),
    vinesEndBlockCode: optional(blocks.block, 'The lowest block of a vine.'),
    mossDecorCode: optional(blocks.block, "Decor for the trunk's foot where it is wet."),
  });

  return mapped(written, (made, place, context) => {
    const { logBlockCode: log, leavesBlockCode: leaf, leavesLevels, vinesBlockCode: vine } = made;
    const [leaves, twigs] =
      leaf && leavesLevels > 0
        ? [variant(leaf, LAST_PART, 1), variant(leaf, LAST_PART, leavesLevels)]
        : [leaf?.id ?? AIR, made.leavesBranchyBlockCode ?? leaf?.id ?? AIR];
    const segments = made.trunkSegmentVariants.map((segment) => {
      const code = toCode(`${made.trunkSegmentBase}${segment}-ud`, 'game');
      return (registry.block(code) ?? blocks.reportUnknown(code, place, context) ?? log).id;
    });
    const extras = {
      otherLog: made.otherLogBlockCode ?? AIR,
      otherLogChance: made.otherLogChance,
      // A vine is named for the side that it hangs on, and decor for the way to its block.
      vines: facing(vine, HORIZONTAL_FACES),
      vineEnds: facing(made.vinesEndBlockCode ?? vine, HORIZONTAL_FACES),
      moss: facing(made.mossDecorCode, HORIZONTAL_FACES.map(opposite)),
    };
    return {
      blocks: [leaves, twigs, variant(log, /-ud$/, 'we'), variant(log, /-ud$/, 'ns'), log.id, ...segments],
      extras: (made.otherLogBlockCode ?? vine ?? made.mossDecorCode) ? extras : undefined,
    };
  });
}
