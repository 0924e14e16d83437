import { AtlasLayout, MIP_LEVELS, type Place, type Strip, stripOf } from './atlas-layout.ts';
import { type Bitmap, type Coverage, coverageOf, plainBitmap } from './bitmap.ts';
import { type PictureSource, type TileRecipe, composeTile } from './compose.ts';
import { mipmapsOf } from './mipmaps.ts';

/** A vertex has 16 bits for its tile. */
export const MAX_TILES = 1 << 16;
/** The first tile of every store. */
export const BLACK_TILE = 0;

export interface Tile extends Place, Omit<Strip, 'picture'> {
  index: number;
  coverage: Coverage;
  alphaIsTintMask: boolean;
  mipmaps: Bitmap[];
}

/** Every texture seen so far, with its place in the atlas. It only grows. */
export class TextureStore {
  readonly tiles: Tile[] = [];
  readonly #layout = new AtlasLayout();
  readonly #byRecipe = new Map<string, Promise<Tile>>();
  readonly #read: PictureSource;

  constructor(read: PictureSource) {
    this.#read = read;
    this.#add([plainBitmap(0, 0, 0)], false);
  }

  get pageCount(): number {
    return this.#layout.pageCount;
  }

  tile(recipe: TileRecipe): Promise<Tile> {
    const key = JSON.stringify(recipe);
    let tile = this.#byRecipe.get(key);
    if (!tile) {
      tile = composeTile(recipe, this.#read).then((pictures) =>
        this.#add(pictures, recipe.turf !== undefined),
      );
      this.#byRecipe.set(key, tile);
    }
    return tile;
  }

  #add(alternates: Bitmap[], alphaIsTintMask: boolean): Tile {
    if (this.tiles.length === MAX_TILES) {
      console.warn(`More than ${MAX_TILES} textures are in use, so one is drawn black. Reopen the world.`);
      return this.tiles[BLACK_TILE];
    }
    const { picture, ...size } = stripOf(alternates);
    const coverage = alphaIsTintMask ? 'solid' : coverageOf(picture);
    const alphaUse = alphaIsTintMask ? 'mask' : coverage === 'cutout' ? 'cutout' : 'blend';
    const tile = {
      ...size,
      ...this.#layout.place(picture.width, picture.height),
      index: this.tiles.length,
      coverage,
      alphaIsTintMask,
      mipmaps: mipmapsOf(picture, MIP_LEVELS, alphaUse),
    };
    this.tiles.push(tile);
    return tile;
  }
}
