export const CHUNK_SHIFT = 5;
export const CHUNK_SIZE = 1 << CHUNK_SHIFT;
export const CHUNK_MASK = CHUNK_SIZE - 1;
export const CHUNK_AREA = CHUNK_SIZE * CHUNK_SIZE;
export const CHUNK_VOLUME = CHUNK_AREA * CHUNK_SIZE;

export const WORLD_HEIGHT = 256;
export const CHUNKS_PER_COLUMN = WORLD_HEIGHT / CHUNK_SIZE;
/** x and z run from minus this up to, but not including, this. */
export const WORLD_RADIUS = 33_554_432;
export const DIMENSION_COUNT = 1024;
export const OVERWORLD = 0;
/** Holds the blocks of all moving structures, far apart from each other. */
export const MINI_DIMENSION = 1;

/** Of the mini dimension. */
export const GREATEST_HEIGHT = 1024;

export function heightOf(dimension: number): number {
  return dimension === MINI_DIMENSION ? GREATEST_HEIGHT : WORLD_HEIGHT;
}

/** A place in a dimension. Whole numbers name a block. */
export interface Position {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly dimension: number;
}

/** A column of chunks; x and z count chunks. */
export interface ColumnPosition {
  readonly x: number;
  readonly z: number;
  readonly dimension: number;
}

/** Index = x + z * 32 + y * 1024. Takes world coordinates or those within the chunk. */
export function cellIndex(x: number, y: number, z: number): number {
  return (x & CHUNK_MASK) | ((z & CHUNK_MASK) << CHUNK_SHIFT) | ((y & CHUNK_MASK) << (2 * CHUNK_SHIFT));
}

const COLUMNS_ACROSS = (2 * WORLD_RADIUS) / CHUNK_SIZE;

/** 42 bits: unique within a dimension. */
export function columnKey(columnX: number, columnZ: number): number {
  return columnX * COLUMNS_ACROSS + columnZ;
}

/** 52 bits: unique among all dimensions. */
export function columnId({ x, z, dimension }: ColumnPosition): number {
  return columnKey(x, z) * DIMENSION_COUNT + dimension;
}

export function columnOf({ x, z, dimension }: Position): ColumnPosition {
  return { x: Math.floor(x) >> CHUNK_SHIFT, z: Math.floor(z) >> CHUNK_SHIFT, dimension };
}

export function isInColumn({ x, z, dimension }: Position, column: ColumnPosition): boolean {
  return x >> CHUNK_SHIFT === column.x && z >> CHUNK_SHIFT === column.z && dimension === column.dimension;
}

export function blockOf({ x, y, z, dimension }: Position): Position {
  return { x: Math.floor(x), y: Math.floor(y), z: Math.floor(z), dimension };
}

export function centerOf({ x, y, z, dimension }: Position): Position {
  return { x: x + 0.5, y: y + 0.5, z: z + 0.5, dimension };
}

export function offset(from: Position, x: number, y: number, z: number): Position {
  return { x: from.x + x, y: from.y + y, z: from.z + z, dimension: from.dimension };
}

export function samePosition(a: Position, b: Position): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z && a.dimension === b.dimension;
}

export function distanceBetween(a: Position, b: Position): number {
  return a.dimension === b.dimension ? Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) : Infinity;
}

export function isWithinBorder(x: number, z: number): boolean {
  return x >= -WORLD_RADIUS && x < WORLD_RADIUS && z >= -WORLD_RADIUS && z < WORLD_RADIUS;
}

export function isInsideWorld({ x, y, z, dimension }: Position): boolean {
  return y >= 0 && y < heightOf(dimension) && isWithinBorder(x, z);
}

/** A cell's index within its column: x + z * 32 + y * 1024. */
export function indexInColumn({ x, y, z }: Position): number {
  return cellIndex(x, 0, z) + y * CHUNK_AREA;
}

export function positionInColumn(column: ColumnPosition, index: number): Position {
  return {
    x: column.x * CHUNK_SIZE + (index & CHUNK_MASK),
    y: index >> (2 * CHUNK_SHIFT),
    z: column.z * CHUNK_SIZE + ((index >> CHUNK_SHIFT) & CHUNK_MASK),
    dimension: column.dimension,
  };
}

/** The columns that the box between two corners touches, with a margin in blocks. */
export function columnsBetween(from: Position, to: Position, margin = 0): ColumnPosition[] {
  const span = (a: number, b: number): number[] =>
    [Math.min(a, b) - margin, Math.max(a, b) + margin].map((block) => Math.floor(block) >> CHUNK_SHIFT);
  const [[firstX, lastX], [firstZ, lastZ]] = [span(from.x, to.x), span(from.z, to.z)];
  const columns: ColumnPosition[] = [];
  for (let z = firstZ; z <= lastZ; z++) {
    for (let x = firstX; x <= lastX; x++) columns.push({ x, z, dimension: from.dimension });
  }
  return columns;
}
