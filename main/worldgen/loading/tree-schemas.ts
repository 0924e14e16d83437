import { domainOf, pathOf } from '../../../shared/content/codes.ts';
import { type JsonNode, ObjectNode } from '../../../shared/content/json/nodes.ts';
import {
  boolean,
  type Bound,
  choice,
  type Field,
  field,
  integer,
  list,
  located,
  mapped,
  natFloat,
  natFloatField,
  number,
  object,
  optional,
  reference,
  required,
  type Schema,
  text,
  unbound,
  within,
} from '../../../shared/content/schema/index.ts';
import { didYouMean } from '../../../shared/content/suggest.ts';
import type { Code } from '../../../shared/content/values.ts';
import { WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import { TRANSFORMS } from '../features/tree-model.ts';
import type { Limb, Species, TreeForm, WoodlandPlan } from '../terrain-plan.ts';
import type { BlockFinder } from './block-schemas.ts';
import { conditionsOf } from './conditions.ts';
import { nonEmpty, share } from './land-schemas.ts';
import { treeBlocksSchema } from './tree-blocks-schema.ts';

export const TREE_FOLDER = 'worldgen/treegen/';

export function treeFileOf(code: Code): Code {
  return `${domainOf(code)}:${TREE_FOLDER}${pathOf(code).replace(/\.json$/, '')}.json`;
}

const evolution = object(
  {
    transform: field(choice(Object.keys(TRANSFORMS)), 'identical', 'The shape of the change.'),
    factor: field(number, 0, 'Its size, from the base to the tip.'),
  },
  ['maxValue'],
);

const foliage = object({
  start: field(share, 1, 'How far along the limb the clumps of leaves start; 1 for the tip alone.'),
  spacing: field(within(number, 1), 2, 'Between clumps, in blocks.'),
  radius: field(within(number, 0, 10), 2, 'Of the first clump on a tree of size 1.'),
  tipRadius: optional(within(number, 0, 10), 'Of the last clump, if it differs.'),
  squash: field(within(number, 0, 3), 0.7, 'The height of a clump over its width.'),
});

const limb = object(
  {
    dx: field(number, 0.5, 'Where a trunk stands in its block.'),
    dz: field(number, 0.5, 'Where a trunk stands in its block.'),
    widthMultiplier: field(number, 1, "A trunk's width at its foot, for a tree of size 1."),
    widthloss: field(number, 0.05, 'Width lost with each block of length.'),
    randomWidthLoss: optional(natFloat(), 'Takes the place of widthloss.'),
    widthlossCurve: field(number, 1, 'Multiplies the loss at each step.'),
    dieAt: natFloatField({ avg: 0.0002 }, 'The width at which the limb ends.'),
    gravityDrag: field(number, 0, 'How much it droops, per block from the trunk.'),
    angleVert: natFloatField({}, 'How far a trunk leans, in radians.'),
    angleHori: natFloatField({ var: Math.PI }, 'Which way a trunk leans.'),
    angleVertEvolve: optional(evolution, 'How the lean changes along the limb.'),
    angleHoriEvolve: optional(evolution, 'How the heading changes along the limb.'),
    noLogs: field(boolean, false, 'Whether it is all leaves.'),
    segment: field(within(integer, 0, 100), 0, 'Which of trunkSegmentVariants it is made of, from 1.'),
    branchStart: natFloatField({ avg: 0.7 }, 'How far along the first fork is; 1 or more for none.'),
    branchSpacing: natFloatField({ avg: 0.3 }, 'Between forks, as a share of the length that is left.'),
    branchVerticalAngle: natFloatField({ var: Math.PI }, 'Of its branches; 0 is straight up.'),
    branchHorizontalAngle: natFloatField({ var: Math.PI }, 'Of its branches, from its own heading.'),
    branchWidthMultiplier: natFloatField({}, "A branch's width, as a share of the limb's at the fork."),
    branchWidthMultiplierEvolve: optional(evolution, 'How that share changes along the limb.'),
    branchQuantity: natFloatField({ avg: 1 }, 'Branches at each fork.'),
    branchQuantityEvolve: optional(evolution, 'How that number changes along the limb.'),
    branchWidthLossMul: field(number, 1, "Multiplies the limb's width for each branch."),
    logWidth: field(number, 0.3, 'The least width at which it is wood.'),
    endsAtFork: field(boolean, false, 'Whether it divides wholly into its first branches.'),
    foliage: optional(
      mapped(foliage, (clumps) => ({ ...clumps, tipRadius: clumps.tipRadius ?? clumps.radius })),
      'Clumps of leaves along it.',
    ),
  },
  ['inherit'],
);

const inheritance = object({
  inherit: optional(
    object({
      from: field(integer, 0, 'The position of an earlier limb in the same list.'),
      skip: field(list(text), [], 'The keys that are not taken from it.'),
    }),
    'Takes the settings of another limb.',
  ),
});

/** A list in which a limb may take the keys of an earlier one. */
const limbs: Schema<Limb[]> = {
  ...mapped(list(unbound), (entries, _place, context) => {
    const nodes: JsonNode[] = [];
    return entries.flatMap(({ node, place }, index) => {
      const inherit = inheritance.bind(node, place, context)?.inherit;
      nodes[index] = inherit ? withInherited(node, nodes[inherit.from], inherit.skip) : node;
      return limb.bind(nodes[index], place, context) ?? [];
    });
  }),
  type: list(limb).type,
};

function withInherited(own: JsonNode, parent: JsonNode | undefined, skip: string[]): JsonNode {
  if (!(own instanceof ObjectNode && parent instanceof ObjectNode)) return own;
  const merged = own.copy();
  parent.keys.forEach((key, i) => {
    const name = key.toLowerCase();
    if (own.indexIgnoringCase(name) >= 0 || skip.some((skipped) => skipped.toLowerCase() === name)) return;
    merged.put(-1, key, parent.values[i], parent.places[i]);
  });
  return merged;
}

export function treeFormSchema(blocks: BlockFinder): Schema<TreeForm> {
  const tree = object({
    sizeMultiplier: field(number, 1, 'Multiplies the size that the world picks.'),
    sizeVar: natFloatField({}, 'Added to the size.'),
    yOffset: field(integer, 0, 'Raises or sinks the tree.'),
    treeBlocks: required(treeBlocksSchema(blocks), 'What it is made of.'),
    trunks: required(nonEmpty(limbs), 'The limbs that start from the ground.'),
    branches: field(limbs, [], 'The limbs at each depth of forking; the last repeats.'),
  });
  return mapped(tree, ({ treeBlocks, ...form }) => ({ ...form, ...treeBlocks }));
}

const BYTE = 255;
const MOSS_RAIN = 0.5;
const byteField = (value: number, what: string): Field<number> =>
  field(number, value, `The ${what}, 0 to 255.`);

const speciesEntry = object({
  generator: required(located(reference), `The name of a file in ${TREE_FOLDER}.`),
  weight: field(within(number, 0), 100, 'How common it is among the species that suit a place.'),
  minSize: field(number, 0.2, 'The least size.'),
  maxSize: field(number, 1, 'The greatest size.'),
  suitabilitySizeBonus: field(number, 0.5, 'Size added in the middle of its climate.'),
  minTemp: field(number, -40, 'In °C.'),
  maxTemp: field(number, 40, 'In °C.'),
  minRain: byteField(0, 'least rainfall'),
  maxRain: byteField(BYTE, 'greatest rainfall'),
  minFert: byteField(0, 'least fertility'),
  maxFert: byteField(BYTE, 'greatest fertility'),
  minForest: byteField(0, 'least forest density'),
  maxForest: byteField(BYTE, 'greatest forest density'),
  minHeight: field(number, 0, "The lowest ground, as a share of the world's height."),
  maxHeight: field(number, 1, "The highest ground, as a share of the world's height."),
});

function speciesOf(entry: Bound<typeof speciesEntry>, form: TreeForm, seaLevel: number): Species {
  const { generator, weight, minSize, maxSize, suitabilitySizeBonus, minTemp, maxTemp } = entry;
  const altitude = (height: number): number => (height * WORLD_HEIGHT - seaLevel) / (WORLD_HEIGHT - seaLevel);
  const conditions = conditionsOf({
    minTemp,
    maxTemp,
    minRain: entry.minRain / BYTE,
    maxRain: entry.maxRain / BYTE,
    minFertility: entry.minFert / BYTE,
    maxFertility: entry.maxFert / BYTE,
    minForest: entry.minForest / BYTE,
    maxForest: entry.maxForest / BYTE,
    minY: altitude(entry.minHeight),
    maxY: altitude(entry.maxHeight),
  });
  return {
    key: `${generator.value} ${minSize}`,
    form,
    weight,
    conditions,
    minSize,
    maxSize,
    suitabilitySizeBonus,
  };
}

export const NO_WOODLAND: WoodlandPlan = {
  treesPerColumn: 0,
  shrubsPerColumn: 0,
  vineClimate: [],
  mossClimate: [],
  trees: [],
  shrubs: [],
};

/** `forms` has every tree file by name, with undefined for those whose faults are already reported. */
export function woodlandSchema(
  forms: Map<Code, TreeForm | undefined>,
  seaLevel: number,
): Schema<WoodlandPlan> {
  const species = mapped(speciesEntry, (entry, _place, context) => {
    const { value: code, place } = entry.generator;
    const name = treeFileOf(code);
    if (!forms.has(name)) {
      context.report(place, {
        severity: 'warning',
        code: 'unknown-tree',
        problem: `There is no tree file ${name}, so this species does not grow.`,
        remedy: didYouMean(name, forms.keys()) ?? 'Add the file, or correct "generator".',
      });
    }
    const form = forms.get(name);
    return form && speciesOf(entry, form, seaLevel);
  });
  const file = object({
    treesPerChunk: natFloatField({ avg: 14 }, 'In a column of chunks of the densest forest.'),
    shrubsPerChunk: natFloatField({ avg: 9 }, 'In a column of chunks of the densest scrub.'),
    vinesMinRain: byteField(190, 'least rainfall for vines'),
    vinesMinTemp: field(number, 22, 'The least temperature for vines, in °C.'),
    treeGens: field(list(species), [], 'The species of tree.'),
    shrubGens: field(list(species), [], 'The species of shrub.'),
  });
  return mapped(
    file,
    ({ treesPerChunk, shrubsPerChunk, vinesMinRain, vinesMinTemp, treeGens, shrubGens }) => ({
      vineClimate: conditionsOf({ minRain: vinesMinRain / BYTE, minTemp: vinesMinTemp }),
      mossClimate: conditionsOf({ minRain: MOSS_RAIN }),
      treesPerColumn: Math.max(0, treesPerChunk.avg),
      shrubsPerColumn: Math.max(0, shrubsPerChunk.avg),
      trees: treeGens,
      shrubs: shrubGens,
    }),
  );
}
