import type { Bounce } from '../api/block-behavior.ts';
import type { Dimension } from '../api/dimension.ts';
import type { BoxKind, Content, WorldReader } from '../api/world.ts';
import { AIR, type Registry } from '../content/registry.ts';
import type { BlockType } from '../content/types.ts';
import type { Box, JsonObject } from '../content/values.ts';
import { frozen } from '../modding/plain-data.ts';
import type { Terrain } from '../physics/terrain.ts';
import type { BlockEntity } from '../voxel/chunk.ts';
import type { Column } from '../voxel/column.ts';
import {
  DIMENSION_COUNT,
  MINI_DIMENSION,
  OVERWORLD,
  type Position,
  cellIndex,
  isInsideWorld,
} from '../voxel/coordinates.ts';
import { FACES, type Face } from '../voxel/faces.ts';
import { type LightTable, buildLightTable } from '../voxel/light/light-table.ts';
import { LitWorld } from '../voxel/lit-world.ts';
import { isWithinPlot } from '../voxel/placement.ts';
import { Spaces } from '../voxel/spaces.ts';
import { type Clock, almanac } from './almanac.ts';
import type { BehaviorRegistry } from './behavior-registry.ts';
import { PLAIN_CONDITIONS } from './conditions.ts';
import { contentView } from './content-view.ts';
import { type DimensionIds, THE_OVERWORLD, listDimensions } from './dimensions.ts';
import { RainHeights } from './rain-heights.ts';

interface Contents {
  voxels: LitWorld;
  terrain: Terrain;
  rainHeights: RainHeights;
}

const decorKey = (cell: number, face: Face): number => cell * FACES.length + FACES.indexOf(face);

/** The loaded part of every dimension, with block ids resolved to their types. */
export class LoadedWorld {
  registry: Registry;
  behaviors: BehaviorRegistry;
  readonly lightTable: LightTable;
  /** The narrow view that mods get. */
  readonly reader: WorldReader;
  readonly spaces = new Spaces();
  readonly #clock: Clock;
  readonly #dimensions: (Contents | undefined)[] = [];
  #listed: { ids: DimensionIds; dimensions: readonly Dimension[] } | undefined;

  constructor(
    registry: Registry,
    behaviors: BehaviorRegistry,
    clock: Clock = { days: 0, conditions: PLAIN_CONDITIONS },
  ) {
    this.#clock = clock;
    this.behaviors = behaviors;
    this.registry = registry;
    this.lightTable = buildLightTable(registry.blocks);
    this.reader = Object.freeze<WorldReader>({
      content: contentView(() => this.registry),
      get days() {
        return clock.days;
      },
      get settings() {
        return clock.conditions.settings;
      },
      ...almanac(clock, this),
      dimensions: () => this.dimensions(),
      dimensionAt: (position) => this.dimensionAt(position),
      outsideOf: (position) => this.spaces.outside(position),
      isInside: (position) => this.isInside(position),
      rainHeightAt: ({ x, z, dimension }) =>
        this.#dimension(dimension).rainHeights.at(Math.floor(x), Math.floor(z)),
      isLoaded: ({ x, z, dimension }) => this.voxels(dimension).isLoaded(Math.floor(x), Math.floor(z)),
      blockAt: (position) => this.blockAt(position),
      liquidAt: (position) => this.liquidAt(position),
      dataAt: (position): JsonObject | undefined => frozen(this.blockEntityAt(position)?.data),
      decorAt: (position, face) => this.decorAt(position, face),
      boxesAt: (position, kind) => frozen(this.boxesAt(position, kind)),
    });
  }

  /** Takes on reloaded mods. Every block must have kept its id. */
  replaceContent(registry: Registry, behaviors: BehaviorRegistry): void {
    this.flushLight();
    const before = { ...this.lightTable };
    const { absorption, emission } = Object.assign(this.lightTable, buildLightTable(registry.blocks));
    [this.registry, this.behaviors, this.#listed] = [registry, behaviors, undefined];
    const shinesOtherwise = (id: number): boolean =>
      absorption[id] !== before.absorption[id] || emission[id] !== before.emission[id];
    for (const dimension of this.#dimensions) {
      dimension?.voxels.relight(shinesOtherwise);
      dimension?.rainHeights.useBlocks(registry.blocks);
    }
  }

  get content(): Content {
    return this.reader.content;
  }

  dimensions(): readonly Dimension[] {
    const [{ registry }, { dimensions: ids }] = [this, this.#clock.conditions];
    if (this.#listed?.ids !== ids)
      this.#listed = { ids, dimensions: listDimensions(ids, registry.data.dimensions) };
    return this.#listed.dimensions;
  }

  dimensionAt(position: Pick<Position, 'x' | 'z' | 'dimension'>): Dimension {
    const id = this.spaces.at(position)?.state.dimension ?? position.dimension;
    return id === OVERWORLD
      ? THE_OVERWORLD
      : (this.dimensions().find((each) => each.id === id) ?? THE_OVERWORLD);
  }

  isInside(position: Position): boolean {
    const { x, y, z, dimension } = position;
    if (dimension === OVERWORLD) return isInsideWorld(position);
    if (dimension === MINI_DIMENSION)
      return isInsideWorld(position) && isWithinPlot(x, z) && this.spaces.at(position) !== undefined;
    const { id, isAbsent, minHeight, maxHeight } = this.dimensionAt(position);
    return id === dimension && !isAbsent && y >= minHeight && y < maxHeight && isInsideWorld(position);
  }

  /** After many of its blocks were changed at once. */
  refreshColumn(dimension: number, column: Column): void {
    const { voxels, rainHeights } = this.#dimension(dimension);
    voxels.relightColumns([column]);
    rainHeights.forget(column);
  }

  voxels(dimension: number): LitWorld {
    return this.#dimension(dimension).voxels;
  }

  terrain(dimension: number): Terrain {
    return this.#dimension(dimension).terrain;
  }

  /** The margin is in blocks, up to half a chunk. */
  isLoadedAround({ x, z, dimension }: Position, margin: number): boolean {
    const voxels = this.voxels(dimension);
    const [west, east] = [Math.floor(x - margin), Math.floor(x + margin)];
    const [north, south] = [Math.floor(z - margin), Math.floor(z + margin)];
    return (
      voxels.isLoaded(west, north) &&
      voxels.isLoaded(west, south) &&
      voxels.isLoaded(east, north) &&
      voxels.isLoaded(east, south)
    );
  }

  blockAt({ x, y, z, dimension }: Position): BlockType {
    return this.registry.blocks[this.voxels(dimension).solidAt(x, y, z)];
  }

  liquidAt({ x, y, z, dimension }: Position): BlockType {
    return this.registry.blocks[this.voxels(dimension).liquidAt(x, y, z)];
  }

  boxesAt(position: Position, kind: BoxKind): readonly Box[] {
    const block = this.blockAt(position);
    let boxes: readonly Box[] = block[kind];
    this.behaviors.each(block, (hooks, properties) => {
      boxes = hooks.resolveBoxes?.({ world: this.reader, position, block, properties, kind, boxes }) ?? boxes;
    });
    return boxes;
  }

  /** Where clicks on this cell go: to itself, unless it is part of something larger. */
  mainOf(position: Position): Position {
    const block = this.blockAt(position);
    let main = position;
    this.behaviors.each(block, (hooks, properties) => {
      main = hooks.resolveMain?.({ world: this.reader, position, block, properties }) ?? main;
    });
    return this.blockAt(main).id === AIR ? position : main;
  }

  decorAt({ x, y, z, dimension }: Position, face: Face): BlockType | undefined {
    const id = this.voxels(dimension)
      .chunkAt(x, y, z)
      ?.decor.get(decorKey(cellIndex(x, y, z), face));
    return id === undefined ? undefined : this.registry.blocks[id];
  }

  /** By face, with air for a bare one. Undefined if all are bare. */
  decorIdsAt(position: Position): number[] | undefined {
    const { x, y, z, dimension } = position;
    if (!this.voxels(dimension).chunkAt(x, y, z)?.decor.size) return undefined;
    const ids = FACES.map((face) => this.decorAt(position, face)?.id ?? AIR);
    return ids.some((id) => id !== AIR) ? ids : undefined;
  }

  setDecor({ x, y, z, dimension }: Position, face: Face, id: number): void {
    const decor = this.voxels(dimension).chunkAt(x, y, z)?.decor;
    const key = decorKey(cellIndex(x, y, z), face);
    if (id === AIR) decor?.delete(key);
    else decor?.set(key, id);
  }

  blockEntityAt({ x, y, z, dimension }: Position): BlockEntity | undefined {
    return this.voxels(dimension)
      .chunkAt(x, y, z)
      ?.blockEntities.get(cellIndex(x, y, z));
  }

  setBlockEntity({ x, y, z, dimension }: Position, entity: BlockEntity | undefined): void {
    const entities = this.voxels(dimension).chunkAt(x, y, z)?.blockEntities;
    if (entity) entities?.set(cellIndex(x, y, z), entity);
    else entities?.delete(cellIndex(x, y, z));
  }

  flushLight(): void {
    for (const dimension of this.#dimensions) dimension?.voxels.flushLight();
  }

  #dimension(dimension: number): Contents {
    return (this.#dimensions[dimension] ??= this.#createDimension(dimension));
  }

  #createDimension(dimension: number): Contents {
    if (!Number.isInteger(dimension) || dimension < 0 || dimension >= DIMENSION_COUNT) {
      throw new TypeError(`A position needs a dimension, such as OVERWORLD, and this one has ${dimension}.`);
    }
    const voxels = new LitWorld(dimension, this.lightTable);
    const terrain: Terrain = {
      isLoaded: (x, z) => voxels.isLoaded(x, z),
      gravityAt: (x, z) => (dimension === OVERWORLD ? 1 : this.dimensionAt({ x, z, dimension }).gravity),
      solidAt: (x, y, z) => this.registry.blocks[voxels.solidAt(x, y, z)],
      liquidAt: (x, y, z) => this.registry.blocks[voxels.liquidAt(x, y, z)],
      boxesAt: (kind, x, y, z) => {
        const id = voxels.solidAt(x, y, z);
        const block = this.registry.blocks[id];
        return id !== AIR && this.behaviors.has(block, 'resolveBoxes')
          ? this.boxesAt({ x, y, z, dimension }, kind)
          : block[kind];
      },
      bounceOf: ({ cell, face, velocity }, sneaking) => {
        const position = { ...cell, dimension };
        const block = this.blockAt(position);
        let bounce: Bounce | undefined;
        this.behaviors.each(block, (hooks, properties) => {
          bounce ??= hooks.resolveBounce?.({
            world: this.reader,
            position,
            block,
            properties,
            face,
            velocity,
            sneaking,
          });
        });
        return bounce;
      },
    };
    const rainHeights = new RainHeights(voxels, this.registry.blocks);
    voxels.onBlockChanged = (x, y, z) => rainHeights.blockChanged(x, y, z);
    return { voxels, terrain, rainHeights };
  }
}
