import { type Signal, signal } from '@preact/signals';
import {
  MAP_LIMITS,
  type MapMarks,
  type MapPlace,
  type MapSheet,
  type MapTile,
  type Waypoint,
  keyOfPlace,
  sheetOf,
} from '../../../shared/protocol/map.ts';
import { type ColumnPosition, MINI_DIMENSION } from '../../../shared/voxel/coordinates.ts';
import type { ServerLink } from '../server-link.ts';
import { Sheet } from './sheet.ts';

/** More than the map ever shows at once. The server has the rest. */
const SHEETS_KEPT = 384;
const COLUMNS_PER_TICK = 2;
/** A column in which blocks change is painted again this seldom. */
const REPAINT_TICKS = 60;

/** Undefined if the column has gone, and `wait` while the colours of its blocks are loading. */
export type TilePainter = (column: ColumnPosition) => Uint8Array | 'wait' | undefined;

/** The player's own map: the land that they have seen, and their marks on it. The server keeps all of it. */
export class PlayerMap {
  readonly waypoints: Signal<readonly Waypoint[]>;
  readonly deathPlace: Signal<MapPlace | null>;
  /** Rises whenever a sheet changes. */
  revision = 0;
  readonly #server: ServerLink;
  /** The one that was used longest ago comes first. */
  readonly #sheets = new Map<string, Sheet>();
  readonly #asked = new Set<string>();
  readonly #unpainted = new Map<string, ColumnPosition>();
  readonly #changed = new Map<string, ColumnPosition>();
  #ticks = 0;

  constructor(server: ServerLink, { waypoints, deathPlace }: MapMarks) {
    this.#server = server;
    this.waypoints = signal(waypoints);
    this.deathPlace = signal(deathPlace);
  }

  get isLoading(): boolean {
    return this.#asked.size > 0;
  }

  setWaypoints(waypoints: readonly Waypoint[]): void {
    this.waypoints.value = waypoints;
    this.#server.send('setWaypoints', [...waypoints]);
  }

  forgetDeathPlace(): void {
    this.deathPlace.value = null;
    this.#server.send('forgetDeathPlace', null);
  }

  /** As far as they are known. It asks the server for what they lack. */
  sheetsAt(places: readonly MapPlace[]): Sheet[] {
    const sheets = places.map((place) => this.#sheetAt(place));
    const missing = sheets.filter(({ isComplete }) => !isComplete).slice(0, MAP_LIMITS.sheetsPerRequest);
    if (this.isLoading || missing.length === 0) return sheets;
    const asked = missing.map(({ place }) => place);
    for (const place of asked) this.#asked.add(keyOfPlace(place));
    this.#server.send('requestMapSheets', asked);
    return sheets;
  }

  receive({ place, tiles }: MapSheet): void {
    this.#asked.delete(keyOfPlace(place));
    this.#sheetAt(place).complete(tiles);
    this.revision++;
  }

  columnArrived(column: ColumnPosition): void {
    if (column.dimension !== MINI_DIMENSION) this.#unpainted.set(keyOfPlace(column), column);
  }

  columnChanged(column: ColumnPosition): void {
    if (column.dimension !== MINI_DIMENSION) this.#changed.set(keyOfPlace(column), column);
  }

  /** Paints a few of the columns that wait, and sends the server those that look new. */
  tick(paint: TilePainter): void {
    if (++this.#ticks % REPAINT_TICKS === 0) {
      for (const column of this.#changed.values()) this.columnArrived(column);
      this.#changed.clear();
    }
    const fresh: MapTile[] = [];
    let tries = 0;
    for (const [key, column] of this.#unpainted) {
      if (tries++ === COLUMNS_PER_TICK) break;
      const pixels = paint(column);
      if (pixels === 'wait') continue;
      this.#unpainted.delete(key);
      if (pixels && this.#sheetAt(sheetOf(column)).put({ column, pixels })) fresh.push({ column, pixels });
    }
    if (fresh.length === 0) return;
    this.revision++;
    this.#server.send('mapTiles', fresh);
  }

  #sheetAt(place: MapPlace): Sheet {
    const key = keyOfPlace(place);
    const sheet = this.#sheets.get(key) ?? new Sheet(place);
    this.#sheets.delete(key);
    this.#sheets.set(key, sheet);
    for (const oldest of this.#sheets.keys()) {
      if (this.#sheets.size <= SHEETS_KEPT) break;
      this.#sheets.delete(oldest);
    }
    return sheet;
  }
}
