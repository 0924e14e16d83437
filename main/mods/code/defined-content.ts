import type { LoadApi, ServerSideApi } from '../../../shared/api/mod.ts';
import type { RecipeStack } from '../../../shared/api/recipes.ts';
import { SOUND_CATEGORIES, type SoundCue } from '../../../shared/api/sound.ts';
import { toCode } from '../../../shared/content/codes.ts';
import type { ModFile } from '../../../shared/content/mods/mod-files.ts';
import type { JsonObject, Stack } from '../../../shared/content/values.ts';
import { check } from '../../../shared/modding/checks.ts';
import { copyJsonObject } from '../../../shared/modding/plain-data.ts';
import { z } from '../../../shared/protocol/zod.ts';

const GRID_SIDE = 3;
const KEYS = 'ABCDEFGHI';

const recipeStack = z.union([
  z.string().transform((code) => ({ code, kind: 'item' as const, count: 1 })),
  z.object({
    code: z.string(),
    kind: z.enum(['item', 'block']).default('item'),
    count: z.int().min(1).default(1),
  }),
]);
const smelting = z.object({
  input: recipeStack,
  output: recipeStack,
  seconds: z.number().positive().default(10),
  temperature: z.int().default(600),
});
const cue = z.object({
  code: z.string(),
  files: z.array(z.string()).min(1),
  category: z.enum(SOUND_CATEGORIES).optional(),
});

export interface Smelting {
  modId: string;
  input: Stack;
  output: Stack;
  seconds: number;
  temperature: number;
}

function written(stack: RecipeStack): JsonObject {
  const { code, kind, count } = check('an ingredient or an output', recipeStack, stack);
  return { type: kind, code, quantity: count };
}

/** What mods define in code. Types and recipes become files of the mod, so that one loader reads and checks them all. */
export class DefinedContent {
  readonly files = new Map<string, ModFile[]>();
  readonly smelting: Smelting[] = [];
  readonly soundCues: SoundCue[] = [];

  apiFor(modId: string): Omit<LoadApi, keyof ServerSideApi> {
    const files = this.files.get(modId) ?? [];
    this.files.set(modId, files);
    const define = (folder: string, contents: JsonObject): void => {
      const bytes = Buffer.from(JSON.stringify(copyJsonObject(contents)));
      const path = `assets/${modId}/${folder}/(definition ${String(files.length + 1).padStart(4, '0')} in code).json`;
      files.push({ path, size: () => bytes.length, read: () => bytes, readStart: () => bytes });
    };
    const defineGrid = (
      rows: string[],
      ingredients: Record<string, RecipeStack>,
      output: RecipeStack,
      shapeless: boolean,
    ): void => {
      const width = Math.max(...rows.map((row) => row.length));
      define('recipes/grid', {
        ingredientPattern: rows.map((row) => row.padEnd(width, '_')).join(','),
        ...{ width, height: rows.length, shapeless },
        ingredients: Object.fromEntries(
          Object.entries(ingredients).map(([key, stack]) => [key, written(stack)]),
        ),
        output: written(output),
      });
    };
    const owned = (stack: Stack): Stack => ({ ...stack, code: toCode(stack.code, modId) });

    return {
      defineBlock: (type) => define('blocktypes', type),
      defineItem: (type) => define('itemtypes', type),
      defineDimension: (dimension) => define('config/dimensions', dimension),
      defineRecipe: (kind, recipe) =>
        define(`recipes/${check('a kind of recipe', z.string().regex(/^[\w-]+$/), kind)}`, recipe),
      defineShapedRecipe: ({ pattern, ingredients, output }) =>
        defineGrid(pattern, ingredients, output, false),
      defineShapelessRecipe({ ingredients, output }) {
        if (ingredients.length > KEYS.length)
          throw new RangeError(`The grid holds at most ${KEYS.length} ingredients.`);
        const rows = KEYS.slice(0, ingredients.length).match(new RegExp(`.{1,${GRID_SIDE}}`, 'g')) ?? [];
        defineGrid(
          rows,
          Object.fromEntries(ingredients.map((stack, index) => [KEYS[index], stack])),
          output,
          true,
        );
      },
      defineSmeltingRecipe: (recipe) => {
        const { input, output, ...rest } = check('a smelting recipe', smelting, recipe);
        this.smelting.push({ ...rest, modId, input: owned(input), output: owned(output) });
      },
      defineSound: (sound) => {
        const { code, files: takes, category } = check('a sound', cue, sound);
        this.soundCues.push({
          code: toCode(code, modId),
          files: takes.map((file) => toCode(file, modId)),
          category,
        });
      },
    };
  }
}
