import { ExternalTexture, type WebGLRenderer } from 'three';
import { MIP_LEVELS, PAGE_SIZE } from './atlas-layout.ts';
import { MAX_TILES, type TextureStore, type Tile } from './texture-store.ts';

export const TABLE_WIDTH = 256;

/**
 * The texture store on the GPU: an array of atlas pages, and a table that gives each tile's place.
 * They are uploaded by hand because three.js cannot update part of an array's mipmaps.
 */
export class AtlasTextures {
  readonly uniforms = {
    atlas: { value: new ExternalTexture() },
    tileTable: { value: new ExternalTexture() },
  };
  readonly #renderer: WebGLRenderer;
  readonly #gl: WebGL2RenderingContext;
  readonly #store: TextureStore;
  #pages: WebGLTexture | null = null;
  #table: WebGLTexture | null = null;
  #pageCapacity = 0;
  #uploadedTiles = 0;

  constructor(renderer: WebGLRenderer, store: TextureStore) {
    this.#renderer = renderer;
    this.#gl = renderer.getContext() as WebGL2RenderingContext;
    this.#store = store;
  }

  /** Uploads the tiles added since the last call. */
  flush(): void {
    const { tiles, pageCount } = this.#store;
    if (pageCount > this.#pageCapacity) this.#allocate(Math.ceil(pageCount * 1.5) - 1);
    if (this.#uploadedTiles === tiles.length) return;
    this.#bind();
    while (this.#uploadedTiles < tiles.length) this.#upload(tiles[this.#uploadedTiles++]);
  }

  /** Frees the textures; the next `flush` makes them again. */
  release(): void {
    this.#gl.deleteTexture(this.#pages);
    this.#gl.deleteTexture(this.#table);
    this.#pages = this.#table = null;
    this.#pageCapacity = this.#uploadedTiles = 0;
  }

  #bind(): void {
    const { state } = this.#renderer;
    state.activeTexture(this.#gl.TEXTURE0);
    if (this.#pages) state.bindTexture(this.#gl.TEXTURE_2D_ARRAY, this.#pages);
    if (this.#table) state.bindTexture(this.#gl.TEXTURE_2D, this.#table);
  }

  #allocate(pageCapacity: number): void {
    const gl = this.#gl;
    this.release();
    this.#pageCapacity = pageCapacity;
    this.uniforms.atlas.value.sourceTexture = this.#pages = gl.createTexture();
    this.uniforms.tileTable.value.sourceTexture = this.#table = gl.createTexture();
    this.#bind();
    gl.texStorage3D(gl.TEXTURE_2D_ARRAY, MIP_LEVELS, gl.RGBA8, PAGE_SIZE, PAGE_SIZE, pageCapacity);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.NEAREST_MIPMAP_NEAREST);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32UI, TABLE_WIDTH, MAX_TILES / TABLE_WIDTH);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  }

  #upload(tile: Tile): void {
    const gl = this.#gl;
    tile.mipmaps.forEach(({ width, height, data }, level) => {
      const [x, y] = [tile.x >> level, tile.y >> level];
      gl.texSubImage3D(
        gl.TEXTURE_2D_ARRAY,
        level,
        x,
        y,
        tile.page,
        width,
        height,
        1,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        data,
      );
    });
    const entry = Uint32Array.of(
      tile.x | (tile.y << 16),
      tile.width | (tile.height << 16),
      tile.stride | (tile.count << 16),
      tile.page | (Number(tile.alphaIsTintMask) << 16),
    );
    const [column, row] = [tile.index % TABLE_WIDTH, Math.floor(tile.index / TABLE_WIDTH)];
    gl.texSubImage2D(gl.TEXTURE_2D, 0, column, row, 1, 1, gl.RGBA_INTEGER, gl.UNSIGNED_INT, entry);
  }
}
