import { domainOf, pathOf, toCode } from '../../../shared/content/codes.ts';
import { isPattern, matchesCode, wildcardText } from '../../../shared/content/pattern.ts';
import { AIR } from '../../../shared/content/registry.ts';
import {
  type BindContext,
  boolean,
  type Bound,
  choice,
  field,
  list,
  located,
  mapped,
  natFloat,
  natFloatField,
  nested,
  number,
  object,
  optional,
  record,
  reference,
  rejectValue,
  required,
  type Schema,
  text,
  within,
} from '../../../shared/content/schema/index.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import type { Code } from '../../../shared/content/values.ts';
import { WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import { MAX_RADIUS } from '../features/deposits.ts';
import { clamp } from '../math/curves.ts';
import { largest } from '../math/random.ts';
import type { Deposit, DepositHost } from '../terrain-plan.ts';
import type { BlockFinder } from './block-schemas.ts';
import { conditionsOf, limitFields } from './conditions.ts';
import { settingOf } from './habitat.ts';

const ANCHORS = {
  'disc-followsurface': 'surface',
  'disc-followsurfacebelow': 'belowSurface',
  'disc-followsealevel': 'seaLevel',
  'disc-anywhere': 'world',
  'disc-alluvialdeposit': 'belowSurface',
} as const;

/** Two in three alluvial discs are gravel. */
const SEDIMENTS: Code[] = ['game:gravel-{rock}', 'game:gravel-{rock}', 'game:sand-{rock}'];
/** Sixteen times the blocks that a column has. */
const MOST_BLOCKS_PER_COLUMN = 2 ** 22;

const tries = within(number, 0, 1024);

const blockChoice = object({
  code: required(located(reference), 'A block code, in which `*` and `{name}` may stand for parts.'),
  name: optional(text, 'What other codes call the part that `*` matched.'),
  allowedVariants: optional(list(text), 'What `*` may be.'),
  allowedVariantsByInBlock: optional(record(list(text)), 'What `*` may be, by the block that is replaced.'),
});
type BlockChoice = Bound<typeof blockChoice>;

const child = object(
  {
    generator: optional(choice(['childdeposit-pointcloud']), 'The only kind of child deposit.'),
    triesPerChunk: field(tries, 1, 'Clouds in each parent deposit.'),
    attributes: required(
      object({
        placeblock: required(blockChoice, 'What it is made of.'),
        surfaceblock: optional(blockChoice, 'What lies on the ground above it.'),
        radius: natFloatField({ avg: 2 }, 'Of a cloud, in blocks.'),
        randomTries: natFloatField({ avg: 4 }, 'Blocks in each layer of a cloud.'),
      }),
      'The settings of the generator.',
    ),
  },
  ['code', 'handbookPageCode', 'withOreMap', 'addHandbookAttributes'],
);

const deposit = object(
  {
    generator: required(choice(Object.keys(ANCHORS) as (keyof typeof ANCHORS)[]), 'How its height is found.'),
    triesPerChunk: field(tries, 0, 'Discs per column of chunks.'),
    withOreMap: field(boolean, false, 'Whether it is found only in some districts.'),
    climate: nested(object(limitFields()), 'Where it may lie.'),
    childDeposits: field(list(child), [], 'Rarer things found inside it.'),
    attributes: required(
      object({
        inblock: optional(blockChoice, 'The blocks that it replaces. An alluvial deposit needs none.'),
        placeblock: optional(blockChoice, 'What it is made of. An alluvial deposit needs none.'),
        surfaceblock: optional(blockChoice, 'What lies on the ground above it.'),
        surfaceBlockChance: field(number, 0.05, 'That a shallow block of it shows on the ground.'),
        genSurfaceBlockChance: field(number, 1, 'That a deposit shows on the ground at all.'),
        radius: natFloatField({ avg: 4 }, 'In blocks, up to 64.'),
        thickness: natFloatField({ avg: 1 }, 'In blocks.'),
        depth: optional(natFloat(), 'Its height, in the terms of its generator.', ['yPosRel']),
      }),
      'The settings of the generator.',
    ),
  },
  ['code', 'handbookPageCode', 'addHandbookAttributes'],
);

interface Products {
  placeblock: BlockChoice;
  surfaceblock?: BlockChoice;
}

/** Works out what a deposit becomes in each block that it may lie in. */
class HostResolver {
  readonly #blocks: BlockFinder;
  readonly #inblock: BlockChoice;
  readonly #context: BindContext;

  constructor(blocks: BlockFinder, inblock: BlockChoice, context: BindContext) {
    this.#blocks = blocks;
    this.#inblock = inblock;
    this.#context = context;
  }

  resolve({ placeblock, surfaceblock }: Products): Map<number, DepositHost> {
    const { code, allowedVariants } = this.#inblock;
    const candidates = this.#expand(code.value, allowedVariants);
    const hosts = new Map<number, DepositHost>();
    for (const host of candidates) {
      const grades = this.#productsIn(host, placeblock);
      const surfaceBlock = (surfaceblock && this.#productsIn(host, surfaceblock)[0]) ?? AIR;
      if (grades.length > 0)
        hosts.set(host.id, { grades, lowerGrades: grades.map((id) => this.#below(id)), surfaceBlock });
    }
    if (candidates.length === 0) this.#reportUnknown(this.#inblock);
    else if (hosts.size === 0) this.#reportUnknown(placeblock);
    else if (surfaceblock && [...hosts.values()].every((host) => host.surfaceBlock === AIR)) {
      this.#reportUnknown(surfaceblock);
    }
    return hosts;
  }

  /** Clay with grass on it names the bare clay that lies under it. */
  #below(id: number): number {
    const { registry } = this.#blocks;
    const { code, attributes } = registry.blocks[id];
    const written = settingOf(attributes, 'placebelowblockcode');
    return (typeof written === 'string' && registry.block(toCode(written, domainOf(code)))?.id) || id;
  }

  #productsIn(host: BlockType, { code, allowedVariants, allowedVariantsByInBlock }: BlockChoice): number[] {
    const { name, code: hostPattern } = this.#inblock;
    const part = hostPattern.value.includes('*') ? wildcardText(hostPattern.value, host.code) : '';
    const pattern = name ? code.value.replaceAll(`{${name.toLowerCase()}}`, part) : code.value;
    if (!allowedVariantsByInBlock) return this.#expand(pattern, allowedVariants).map(({ id }) => id);
    const rule = Object.entries(allowedVariantsByInBlock).find(([key]) =>
      matchesCode(`*:${pathOf(toCode(key, ''))}`, host.code),
    );
    return rule ? this.#expand(pattern, rule[1]).map(({ id }) => id) : [];
  }

  #expand(pattern: Code, variants: string[] | undefined): BlockType[] {
    if (!variants || !isPattern(pattern)) return this.#blocks.matching(pattern);
    return variants.flatMap((variant) => this.#blocks.matching(pattern.replace('*', variant.toLowerCase())));
  }

  #reportUnknown({ code }: BlockChoice): void {
    this.#blocks.reportUnknown(code.value, code.place, this.#context);
  }
}

export function depositSchema(blocks: BlockFinder, rockNames: string[]): Schema<Omit<Deposit, 'key'>> {
  return mapped(deposit, (entry, place, context) => {
    const { attributes } = entry;
    const { inblock, placeblock, surfaceblock } = attributes;
    const area = Math.PI * clamp(largest(attributes.radius), 0, MAX_RADIUS) ** 2;
    if (
      entry.triesPerChunk * area * clamp(largest(attributes.thickness), 1, WORLD_HEIGHT) >
      MOST_BLOCKS_PER_COLUMN
    ) {
      const problem = 'This deposit would fill each column of chunks many times over.';
      return rejectValue(context, place, problem, 'Lower its "triesPerChunk", "radius" or "thickness".');
    }
    const resolver = inblock && placeblock && new HostResolver(blocks, inblock, context);
    if (!resolver && entry.generator !== 'disc-alluvialdeposit') {
      const problem = `"${inblock ? 'placeblock' : 'inblock'}" is missing from its attributes.`;
      return rejectValue(context, place, problem, 'Add it, like { "code": "game:rock-granite" }.');
    }
    const hosts = resolver ? resolver.resolve({ placeblock, surfaceblock }) : new Map<number, DepositHost>();
    if (resolver && hosts.size === 0) return undefined;
    const anchor = ANCHORS[entry.generator];
    const anyLevel = natFloat(anchor === 'belowSurface' ? {} : { avg: 0.5, var: 0.5 }).defaults;
    return {
      tries: entry.triesPerChunk,
      withOreMap: entry.withOreMap,
      anchor,
      level: attributes.depth ?? anyLevel,
      radius: attributes.radius,
      thickness: attributes.thickness,
      conditions: conditionsOf(entry.climate),
      hosts,
      sediments: resolver ? [] : SEDIMENTS.map((code) => blocks.forRocks(code, rockNames)),
      surfaceBlockChance: attributes.surfaceBlockChance,
      showsOnSurfaceChance: attributes.genSurfaceBlockChance,
      children: entry.childDeposits.map(({ triesPerChunk, attributes: cloud }) => ({
        clouds: triesPerChunk,
        radius: cloud.radius,
        points: cloud.randomTries,
        hosts: resolver?.resolve(cloud) ?? new Map<number, DepositHost>(),
      })),
    };
  });
}
