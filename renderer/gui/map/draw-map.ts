import type { MapPlace, MapTile } from '../../../shared/protocol/map.ts';
import { CHUNK_AREA, CHUNK_SIZE, WORLD_RADIUS } from '../../../shared/voxel/coordinates.ts';
import type { PlayerMap } from '../../game/map/player-map.ts';
import { SHEET_BLOCKS, type Sheet } from '../../game/map/sheet.ts';
import type { Whereabouts } from '../../game/map/surveyor.ts';
import { type Mark, blocksBetween } from './marks.ts';
import { SYMBOLS, type SymbolName } from './symbols.ts';

/** What a map shows. North is up. */
export interface MapView extends Whereabouts {
  center: MapPlace;
  /** How many blocks fit from top to bottom. */
  span: number;
  marks: readonly Mark[];
  selected?: Mark['id'];
  /** A round one has no names, and keeps the nearest marks in sight on its rim. */
  isRound: boolean;
}

const INK = '#140e0a';
const LABEL = '#fff6e0';
const MOST_ON_RIM = 4;

interface Picture {
  context: OffscreenCanvasRenderingContext2D;
  revision: number;
  drawn: WeakSet<MapTile>;
}

const pictures = new WeakMap<Sheet, Picture>();

function pictureOf(sheet: Sheet): OffscreenCanvas | undefined {
  let picture = pictures.get(sheet);
  if (!picture) {
    const canvas = sheet.tiles.size > 0 ? new OffscreenCanvas(SHEET_BLOCKS, SHEET_BLOCKS) : undefined;
    const context = canvas?.getContext('2d', { willReadFrequently: true });
    if (!context) return undefined;
    pictures.set(sheet, (picture = { context, revision: -1, drawn: new WeakSet() }));
  }
  if (picture.revision !== sheet.revision) {
    picture.revision = sheet.revision;
    for (const tile of sheet.tiles.values()) if (!picture.drawn.has(tile)) drawTile(picture, tile);
  }
  return picture.context.canvas;
}

function drawTile({ context, drawn }: Picture, tile: MapTile): void {
  const image = new ImageData(CHUNK_SIZE, CHUNK_SIZE);
  image.data.fill(255);
  for (let spot = 0; spot < CHUNK_AREA; spot++)
    for (let channel = 0; channel < 3; channel++)
      image.data[spot * 4 + channel] = tile.pixels[spot * 3 + channel];
  const within = (column: number): number => (column * CHUNK_SIZE) & (SHEET_BLOCKS - 1);
  context.putImageData(image, within(tile.column.x), within(tile.column.z));
  drawn.add(tile);
}

export function withinWorld(along: number): number {
  return Math.max(-WORLD_RADIUS, Math.min(WORLD_RADIUS, along));
}

/** `rem` is in the canvas's own pixels. Land that is not explored stays clear. */
export function drawMap(context: CanvasRenderingContext2D, map: PlayerMap, view: MapView, rem: number): void {
  const { width, height } = context.canvas;
  const { center, span, isRound } = view;
  const scale = height / span;
  const spotOf = ({ x, z }: Pick<MapPlace, 'x' | 'z'>): [number, number] => [
    width / 2 + (x - center.x) * scale,
    height / 2 + (z - center.z) * scale,
  ];
  context.reset();
  context.imageSmoothingEnabled = scale < 2;
  for (const sheet of map.sheetsAt(sheetsAround(center, width / scale, span))) {
    const picture = pictureOf(sheet);
    if (!picture) continue;
    const [x, z] = [sheet.place.x * SHEET_BLOCKS, sheet.place.z * SHEET_BLOCKS];
    // Whole pixels, or seams would show between the sheets.
    const [left, top] = spotOf({ x, z }).map(Math.round);
    const [right, bottom] = spotOf({ x: x + SHEET_BLOCKS, z: z + SHEET_BLOCKS }).map(Math.round);
    context.drawImage(picture, left, top, right - left, bottom - top);
  }

  const size = rem * (isRound ? 0.4 : 0.58);
  const rim = (height / 2 - 1.6 * size) / scale;
  const byDistance = view.marks.toSorted((a, b) => blocksBetween(center, a) - blocksBetween(center, b));
  byDistance.forEach((mark, rank) => {
    const share = isRound ? Math.min(1, rim / blocksBetween(center, mark)) : 1;
    if (share < 1 && rank >= MOST_ON_RIM && mark.id !== 'death') return;
    const spot = spotOf({
      x: center.x + (mark.x + 0.5 - center.x) * share,
      z: center.z + (mark.z + 0.5 - center.z) * share,
    });
    const isSelected = mark.id === view.selected;
    if (isSelected) drawRing(context, spot, size * 1.6);
    drawSymbol(context, mark.symbol, spot, size);
    if (!isRound) drawLabel(context, mark.name, spot, size * (isSelected ? 1.8 : 1.3), rem);
  });
  for (const other of view.others) {
    drawSymbol(context, 'other', spotOf(other), size * 0.85, Math.PI - other.yaw);
    if (!isRound) drawLabel(context, other.name, spotOf(other), size * 1.3, rem);
  }
  drawSymbol(context, 'own', spotOf(view.own), size, Math.PI - view.own.yaw);
}

function sheetsAround({ x, z, dimension }: MapPlace, across: number, down: number): MapPlace[] {
  const sheetAt = (along: number): number => Math.floor(along / SHEET_BLOCKS);
  const places: MapPlace[] = [];
  for (let row = sheetAt(z - down / 2); row <= sheetAt(z + down / 2); row++)
    for (let file = sheetAt(x - across / 2); file <= sheetAt(x + across / 2); file++)
      places.push({ x: file, z: row, dimension });
  return places;
}

function drawSymbol(
  context: CanvasRenderingContext2D,
  name: SymbolName,
  [x, y]: [number, number],
  size: number,
  turn = 0,
): void {
  const path = new Path2D(SYMBOLS[name].path);
  context.save();
  context.translate(x, y);
  context.rotate(turn);
  context.scale(size / 8, size / 8);
  Object.assign(context, {
    lineJoin: 'round',
    lineWidth: 3.5,
    strokeStyle: INK,
    fillStyle: SYMBOLS[name].color,
  });
  context.stroke(path);
  context.fill(path, 'evenodd');
  context.restore();
}

function drawRing(context: CanvasRenderingContext2D, [x, y]: [number, number], radius: number): void {
  Object.assign(context, { lineWidth: radius / 8, strokeStyle: LABEL, fillStyle: `${INK}90` });
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
}

function drawLabel(
  context: CanvasRenderingContext2D,
  text: string,
  [x, y]: [number, number],
  below: number,
  rem: number,
): void {
  Object.assign(context, {
    font: `700 ${rem * 0.9}px 'Alegreya Sans'`,
    textAlign: 'center',
    textBaseline: 'top',
  });
  Object.assign(context, { lineJoin: 'round', lineWidth: rem / 5, strokeStyle: INK, fillStyle: LABEL });
  context.strokeText(text, x, y + below);
  context.fillText(text, x, y + below);
}
