import {
  type BlockVolume,
  type Caller,
  CommandError,
  type MovingStructure,
  type Player,
  type Position,
  type World,
  offset,
} from 'wildstead/api';
import { type Area, areaBetween, blocksIn, describePlace, describeSize } from './area.ts';
import type { Snapshot } from './editor.ts';

/** Of all the steps that one can undo. The newest is always kept. */
const CELLS_REMEMBERED = 8_000_000;
const MARKS_PER_EDGE = 12;

/** One builder's selection, clipboard, preview and history. None of it is saved. */
export class Workspace {
  readonly corners: (Position | undefined)[] = [];
  clipboard: BlockVolume | undefined;
  preview: { structure: MovingStructure; origin: Position } | undefined;
  undone: Snapshot[] = [];
  readonly done: Snapshot[] = [];
  isBusy = false;

  get selection(): Area {
    const [start, end] = this.corners;
    if (!start || !end)
      throw new CommandError(
        'Select a box first: click two corners with the wand of /we wand, or use /we start and /we end.',
      );
    return areaBetween(start, end);
  }

  requireClipboard(): BlockVolume {
    if (!this.clipboard) throw new CommandError('The clipboard is empty. Use /we copy or /we import first.');
    return this.clipboard;
  }

  /** Returns what to tell them. */
  mark(corner: 0 | 1, position: Position): string {
    this.corners[corner] = position;
    const other = this.corners[1 - corner];

    const span = other && {
      x: Math.abs(other.x - position.x) + 1,
      y: Math.abs(other.y - position.y) + 1,
      z: Math.abs(other.z - position.z) + 1,
    };
    if (other?.dimension !== position.dimension) this.corners[1 - corner] = undefined;
    const size = span && this.corners[1 - corner] ? ` The box is ${describeSize(span)}.` : '';
    return `${corner === 0 ? 'Start' : 'End'} at ${describePlace(position)}.${size}`;
  }

  remember(before: Snapshot): void {
    this.done.push(before);
    this.undone = [];
    while (
      this.done.length > 1 &&
      this.done.reduce((sum, { area }) => sum + blocksIn(area.size), 0) > CELLS_REMEMBERED
    )
      this.done.shift();
  }

  showPreview(world: World, origin: Position): void {
    const volume = this.requireClipboard();
    if (world.structureAt(origin))
      throw new CommandError('A preview cannot be shown aboard a moving structure.');
    if (volume.size.y > 256) throw new CommandError('The clipboard is higher than the world.');
    this.hidePreview();
    this.preview = { structure: world.createStructure(origin, volume, { isPreview: true }), origin };
  }

  movePreview(world: World, origin: Position): void {
    if (this.preview?.origin.dimension !== origin.dimension) return this.showPreview(world, origin);
    const { structure, origin: from } = this.preview;
    structure.moveTo(offset(structure.position, origin.x - from.x, origin.y - from.y, origin.z - from.z));
    this.preview = { structure, origin };
  }

  hidePreview(): void {
    this.preview?.structure.remove();
    this.preview = undefined;
  }

  /** Points along the edges of the selection. */
  outline(): Position[] {
    const [start, end] = this.corners;
    if (!start || !end)
      return this.corners.flatMap((corner) => (corner ? offset(corner, 0.5, 1.1, 0.5) : []));
    const [low, high] = [Math.min, Math.max].map((pick, extra) =>
      [pick(start.x, end.x), pick(start.y, end.y), pick(start.z, end.z)].map((along) => along + extra),
    );
    return [0, 1, 2].flatMap((axis) =>
      [0, 1, 2, 3].flatMap((edge) => {
        const marks = Math.min(MARKS_PER_EDGE, 2 * (high[axis] - low[axis]));
        return Array.from({ length: marks + 1 }, (_, mark) => {
          const [x, y, z] = low.map((least, each) => {
            const isHigh = (edge >> ((each - axis + 2) % 3)) & 1;
            return least + (high[each] - least) * (each === axis ? mark / marks : isHigh);
          });
          return { x, y, z, dimension: start.dimension };
        });
      }),
    );
  }
}

const byWorld = new WeakMap<World, Map<string, Workspace>>();

/** The console has one too. */
export function workspaceOf(world: World, { player }: Pick<Caller, 'player'>): Workspace {
  const all = byWorld.get(world) ?? new Map<string, Workspace>();
  const workspace = all.get(player?.id ?? '') ?? new Workspace();
  byWorld.set(world, all.set(player?.id ?? '', workspace));
  return workspace;
}

export function forgetWorkspace(world: World, player: Player): void {
  workspaceOf(world, { player }).hidePreview();
  byWorld.get(world)?.delete(player.id);
}

export function forgetAllWorkspaces(world: World): void {
  byWorld.delete(world);
}
