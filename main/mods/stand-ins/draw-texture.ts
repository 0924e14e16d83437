import { GOODS, itemSprite } from '../../../assets/art/materials/goods.ts';
import { IMPLEMENTS } from '../../../assets/art/materials/implements.ts';
import { PRODUCE } from '../../../assets/art/materials/produce.ts';
import { tool } from '../../../assets/art/materials/tools.ts';
import { deadBush } from '../../../assets/art/materials/undergrowth.ts';
import { mix, type Colour } from '../../../assets/art/paint/colour.ts';
import type { Picture } from '../../../assets/art/paint/picture.ts';
import { Random } from '../../../assets/art/paint/random.ts';
import { COLOURS } from '../../../shared/content/stand-ins/substances.ts';
import {
  type FormName,
  type SilhouetteName,
  TEXTURE_FORMS,
  type TextureForm,
} from '../../../shared/content/stand-ins/texture-forms.ts';
import { readTexturePath, type TextureReading } from '../../../shared/content/stand-ins/texture-reading.ts';
import { RECIPES } from './texture-recipes.ts';

/** Clients cache a stand-in by its path and this number: raise it when any would be drawn otherwise. */
export const RECIPE_VERSION = 7;

const WASH_ALPHA = 70;
const EARTHS = [0x9c8060, 0x8c7c68, 0xa88c64, 0x84705c, 0x94886c, 0xa07858];
const HUES = [0xb8584c, 0xd0a048, 0x7c9458, 0x6c84a8, 0x9470a0, 0xc8c0b0, 0xc07c44];
/** The forms in which unknown species must be told apart by colour. */
const COLOURFUL: readonly FormName[] = [
  'ore',
  'nugget',
  'flowers',
  'petals',
  'berries',
  'rind',
  'liquid',
  'pulp',
];
const DRAWINGS = { ...GOODS, ...PRODUCE, ...IMPLEMENTS };

const SILHOUETTE_OF_FORM: Partial<Record<FormName, SilhouetteName>> = {
  powder: 'powder',
  sand: 'powder',
  soil: 'powder',
  kernels: 'seeds',
  liquid: 'drop',
  rind: 'fruit',
  pulp: 'bowl',
  fur: 'pelt',
  wood: 'rod',
  bark: 'rod',
  metal: 'plate',
  wax: 'fat',
  'cooked meat': 'meat',
  glass: 'gem',
  ceramic: 'jug',
  straw: 'grain',
  sacking: 'pouch',
  wicker: 'pouch',
  leather: 'pouch',
  stalks: 'sprig',
  flowers: 'sprig',
  leaves: 'sprig',
};

function colourOf({ form, substance, colour: word, words }: TextureReading, random: Random): Colour {
  const { colour: usual, dye = 1 }: Omit<TextureForm, 'words'> = form
    ? TEXTURE_FORMS[form]
    : { colour: random.pick(EARTHS) };
  const variety = form && COLOURFUL.includes(form) ? 0.7 : 0.1;
  let colour = substance?.colour ?? mix(usual, random.pick(HUES), word ? 0 : variety);
  colour = mix(colour, COLOURS.get(word ?? '') ?? colour, dye);
  if (words.has('dark')) colour = mix(colour, 0x241c20, 0.35);
  if (words.has('light') || words.has('pale')) colour = mix(colour, 0xf4ecd8, 0.3);
  if (words.has('old') || (words.has('rotten') && substance?.name !== 'rotten'))
    colour = mix(colour, 0x686050, 0.35);
  return colour;
}

function drawSprite({ form, substance, silhouette }: TextureReading, colour: Colour): Picture {
  const name = silhouette ?? (form ? (SILHOUETTE_OF_FORM[form] ?? 'lump') : 'pouch');
  if (name === 'axe' || name === 'pickaxe' || name === 'shovel' || name === 'knife')
    return tool(name, substance?.kind === 'rock' ? 'knapped' : 'forged', colour);
  return itemSprite(DRAWINGS[name], colour);
}

/** An overlay must let the picture under it show, so a solid one becomes a wash. */
function asOverlay(picture: Picture): Picture {
  const isSolid = picture.data.every((value, i) => i % 4 < 3 || value === 255);
  return isSolid ? picture.fill((x, y) => picture.colour(x, y), WASH_ALPHA) : picture;
}

export type TextureUse = 'surface' | 'flat item' | 'overlay';

/** A picture from the words of `path`. */
export function drawTexture(path: string, use: TextureUse): Picture {
  const reading = readTexturePath(path);
  // Seeded as the real art is, so that a fifth granite joins the four that we have.
  const [, seed = path, number] = /^(.*?)(\d{1,3})$/.exec(path) ?? [];
  const name = /[a-z]{3,}/.exec(seed.slice(seed.lastIndexOf('/') + 1))?.[0] ?? seed;
  const random = new Random(name);
  const colour = colourOf(reading, random);
  if (use === 'flat item' && reading.form !== 'nothing') return drawSprite(reading, colour);
  // A plant's twigs go on upright sheets, where solid bark would stand as a wall.
  if (reading.form === 'bark' && /\bplants?\/.*(stick|twig|branche)s?\d*$/.test(path)) return deadBush();
  const picture = RECIPES[reading.form ?? 'clay']({
    reading,
    colour,
    at: { seed, index: Number(number ?? 1) },
    random,
  });
  return use === 'overlay' ? asOverlay(picture) : picture;
}
