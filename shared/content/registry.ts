import type { SoundCue } from '../api/sound.ts';
import type { Find } from '../handbook/finds.ts';
import type { HandbookFiles } from '../handbook/page-files.ts';
import type { DimensionType } from '../rules/dimensions.ts';
import type { GridRecipe } from './grid-recipe.ts';
import { placeholderBlock, placeholderItem } from './placeholders.ts';
import type { Recipes } from './recipes/load-recipes.ts';
import type {
  BlockType,
  CollectibleType,
  ColorMap,
  CreativeStacks,
  CreatureType,
  ItemType,
} from './types.ts';
import type { Code, Stack } from './values.ts';

/** Air is the first block of every registry. */
export const AIR = 0;

/** Everything the mods define, as plain data: the server resolves it and sends it to each client. */
export interface RegistryData {
  blocks: BlockType[];
  items: ItemType[];
  gridRecipes: GridRecipe[];
  otherRecipes?: Omit<Recipes, 'grid'>;
  colorMaps: ColorMap[];
  /** Creative inventory entries that carry attributes. */
  creativeStacks: CreativeStacks[];
  creatures?: CreatureType[];
  soundCues?: SoundCue[];
  /** What terrain generation yields. */
  finds?: Find[];
  handbook?: HandbookFiles;
  dimensions?: DimensionType[];
  /** Of the data types that code has registered, by folder. */
  entries?: [folder: string, entries: readonly unknown[]][];
}

export class Registry {
  readonly data: RegistryData;
  readonly blocks: readonly BlockType[];
  readonly items: readonly ItemType[];
  /** Among the blocks. */
  readonly hasPlaceholders: boolean;
  readonly #blocksByCode: Map<Code, BlockType>;
  readonly #itemsByCode: Map<Code, ItemType>;
  readonly #creaturesByCode: Map<Code, CreatureType>;

  constructor(data: RegistryData) {
    this.data = data;
    this.blocks = data.blocks;
    this.items = data.items;
    this.hasPlaceholders = data.blocks.some((block) => block.isPlaceholder);
    this.#blocksByCode = new Map(data.blocks.map((block) => [block.code, block]));
    this.#itemsByCode = new Map(data.items.map((item) => [item.code, item]));
    this.#creaturesByCode = new Map(data.creatures?.map((creature) => [creature.code, creature]));
  }

  /** By id. */
  blockCodes(): Code[] {
    return this.blocks.map(({ code }) => code);
  }

  block(code: Code): BlockType | undefined {
    return this.#blocksByCode.get(code);
  }

  item(code: Code): ItemType | undefined {
    return this.#itemsByCode.get(code);
  }

  creature(code: Code): CreatureType | undefined {
    return this.#creaturesByCode.get(code);
  }

  /** False also for a placeholder. */
  defines(kind: 'block' | 'item' | 'entity', code: Code): boolean {
    return kind === 'entity' ? this.#creaturesByCode.has(code) : !this.typeOf({ kind, code }).isPlaceholder;
  }

  /** A stack from an absent mod gets a placeholder type, so that it can be shown, moved and kept. */
  typeOf({ kind, code }: Pick<Stack, 'kind' | 'code'>): CollectibleType {
    return (kind === 'block' ? this.block(code) : this.item(code)) ?? placeholderItem(code);
  }

  /** Gives each block the id that it had, so that loaded chunks stay true. Those that have gone become placeholders. */
  numberedLike(codesById: readonly Code[]): Registry {
    const kept = codesById.map((code, id) => this.block(code) ?? placeholderBlock(code, id));
    const known = new Set(codesById);
    const added = this.blocks.filter(({ code }) => !known.has(code));
    const blocks = [...kept, ...added].map((block, id) => (block.id === id ? block : { ...block, id }));
    return new Registry({ ...this.data, blocks });
  }

  /** A registry that also has a placeholder for each of these block codes that no mod defines. */
  withPlaceholdersFor(codes: Iterable<Code>): Registry {
    const blocks = [...this.blocks];
    for (const code of new Set(codes)) {
      if (!this.block(code)) blocks.push(placeholderBlock(code, blocks.length));
    }
    return new Registry({ ...this.data, blocks });
  }
}
