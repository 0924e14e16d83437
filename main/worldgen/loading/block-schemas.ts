import type { Place } from '../../../shared/content/json/nodes.ts';
import { isPattern, matchesCode } from '../../../shared/content/pattern.ts';
import { AIR, type Registry } from '../../../shared/content/registry.ts';
import {
  type BindContext,
  list,
  mapped,
  reference,
  type Schema,
} from '../../../shared/content/schema/index.ts';
import { didYouMean } from '../../../shared/content/suggest.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import type { Code } from '../../../shared/content/values.ts';
import { type BlockByRock, FALLS, FERTILE, FIRM, LEAVES, NOT_BARREN, PLANT, WOOD } from '../terrain-plan.ts';

const ROCK_PLACEHOLDER = /\{rock(?:type)?\}/g;
const ALL_FACES = 0b111111;
const TRAITS_BY_MATERIAL = new Map([
  ['plant', PLANT],
  ['leaves', LEAVES],
  ['wood', WOOD],
  ['sand', FALLS],
  ['gravel', FALLS],
]);

export function traitsOf({ material, sideSolid, fertility, behaviors }: BlockType): number {
  const ofMaterial = TRAITS_BY_MATERIAL.get(material) ?? 0;
  const isFirm = sideSolid === ALL_FACES && (ofMaterial & (PLANT | LEAVES)) === 0;
  const falls = behaviors.some(({ name }) => name.toLowerCase() === 'unstablefalling');
  // Sand and gravel have a trace of fertility for desert plants, which is too little for woods and meadows.
  const isFertile = fertility > 0 && ofMaterial !== FALLS;
  const ofSoil = (isFertile ? FERTILE : 0) | (fertility > 0 ? NOT_BARREN : 0);
  return ofMaterial | ofSoil | (isFirm ? FIRM : 0) | (isFirm && falls ? FALLS : 0);
}

/** Finds blocks by code or pattern, and reports the codes that name none. */
export class BlockFinder {
  readonly registry: Registry;
  readonly #matches = new Map<Code, BlockType[]>();

  constructor(registry: Registry) {
    this.registry = registry;
  }

  matching(pattern: Code): BlockType[] {
    if (!isPattern(pattern)) return [this.registry.block(pattern) ?? []].flat();
    let found = this.#matches.get(pattern);
    if (!found) {
      // Most blocks can be ruled out by how the pattern starts, which is far cheaper than matching.
      const start = pattern.slice(0, pattern.search(/[*@]/));
      found = this.registry.blocks.filter(({ code }) => code.startsWith(start) && matchesCode(pattern, code));
      this.#matches.set(pattern, found);
    }
    return found;
  }

  reportUnknown(code: Code, place: Place, context: BindContext): undefined {
    context.report(place, {
      severity: 'warning',
      code: 'unknown-block',
      subject: code,
      problem: `No block matches "${code}", so the world is generated without it.`,
      remedy: () =>
        didYouMean(
          code,
          this.registry.blocks.map((block) => block.code),
        ) ?? 'Correct the code, or install the mod that adds the block.',
    });
  }

  /** One block, by its exact code. */
  readonly block: Schema<BlockType> = mapped(
    reference,
    (code, place, context) => this.registry.block(code) ?? this.reportUnknown(code, place, context),
  );

  readonly id: Schema<number> = mapped(this.block, (block) => block.id);

  /** Every block that any of a list of codes or patterns matches. */
  readonly ids: Schema<number[]> = mapped(
    list(
      mapped(reference, (code, place, context) => {
        const found = this.matching(code);
        return found.length > 0 ? found : this.reportUnknown(code, place, context);
      }),
    ),
    (groups) => groups.flat().map((block) => block.id),
  );

  /** For each rock, the block whose code has its name in place of `{rock}`; else air. */
  forRocks(code: Code, rockNames: readonly string[]): BlockByRock {
    return rockNames.map((rock) => this.registry.block(code.replace(ROCK_PLACEHOLDER, rock))?.id ?? AIR);
  }

  /** The blocks that a code stands for, where it may hold a `*`, or a `{rock}` for the rock of the place. */
  byRock(rockNames: readonly string[]): Schema<BlockByRock[]> {
    return mapped(reference, (code, place, context) => {
      if (isPattern(code) && this.matching(code).length > 0) {
        return this.matching(code).map(({ id }) => rockNames.map(() => id));
      }
      const ids = this.forRocks(code, rockNames);
      return ids.some((id) => id !== AIR) ? [ids] : this.reportUnknown(code, place, context);
    });
  }
}
