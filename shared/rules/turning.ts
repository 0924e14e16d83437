import type { BlockVolume, CellDetails, Turn } from '../api/volume.ts';
import { UNTOUCHED } from '../api/volume.ts';
import type { Content } from '../api/world.ts';
import type { BlockType } from '../content/types.ts';
import type { JsonObject } from '../content/values.ts';
import { frozen } from '../modding/plain-data.ts';
import type { Face } from '../voxel/faces.ts';
import type { LoadedWorld } from './loaded-world.ts';

type Words = Partial<Record<string, string>>;

const WORDS: Record<Turn | 'half', Words> = {
  quarter: { north: 'west', west: 'south', south: 'east', east: 'north', n: 'w', w: 's', s: 'e', e: 'n' },
  mirror: { east: 'west', west: 'east', left: 'right', right: 'left', e: 'w', w: 'e' },
  half: { north: 'south', south: 'north', east: 'west', west: 'east', n: 's', s: 'n', e: 'w', w: 'e' },
};
const WORD = /north|east|south|west|left|right/g;
/** Such as `ns`, `we` or `nes`. */
const INITIALS = /^[neswud]{1,6}$/;

export function turnedFace<Side extends Face>(face: Side, turn: Turn): Side {
  return (WORDS[turn][face] ?? face) as Side;
}

function orderings(parts: readonly string[]): string[] {
  if (parts.length <= 1) return [...parts];
  return parts.flatMap((first, index) => orderings(parts.toSpliced(index, 1)).map((rest) => first + rest));
}

/** The ways in which the state may be spelt afterwards. */
function spellingsOf(state: string, words: Words): string[] {
  const swap = (word: string): string => words[word] ?? word;
  if (INITIALS.test(state)) return orderings([...state].map(swap));
  const found = state.match(WORD) ?? [];
  const isCorner = found.length === 2 && found.join('') === state;
  return isCorner ? orderings(found.map(swap)) : [state.replace(WORD, swap)];
}

/** A block that has only two of the four sides, such as a gate, looks the same from the opposite one. */
function turnedVariant(content: Content, block: BlockType, turn: Turn): BlockType {
  return Object.entries(block.variant).reduce((turned, [group, state]) => {
    const spellings = spellingsOf(state, WORDS[turn]);
    const opposites = spellings.flatMap((spelling) => spellingsOf(spelling, WORDS.half));
    for (const spelling of [...spellings, ...opposites]) {
      const sibling = content.variantOf(turned, { [group]: spelling });
      if (sibling) return sibling;
    }
    return turned;
  }, block);
}

/** Turns cells, and remembers what each block without data becomes. */
export class CellTurner {
  readonly #world: LoadedWorld;
  readonly #turn: Turn;
  readonly #plain = new Map<number, number>();

  constructor(world: LoadedWorld, turn: Turn) {
    this.#world = world;
    this.#turn = turn;
  }

  id(id: number): number {
    if (id === UNTOUCHED) return id;
    let turned = this.#plain.get(id);
    if (turned === undefined) this.#plain.set(id, (turned = this.#resolve(id, {}).id));
    return turned;
  }

  cell(solid: number, details: CellDetails): { solid: number; details: CellDetails } {
    const turned = { ...details };
    if (details.decor) {
      const faces = Object.entries(details.decor);
      turned.decor = Object.fromEntries(
        faces.map(([face, code]) => [turnedFace(face as Face, this.#turn), code]),
      );
    }
    if (!details.data || solid === UNTOUCHED) return { solid: this.id(solid), details: turned };
    const { id, data } = this.#resolve(solid, details.data);
    return { solid: id, details: { ...turned, data } };
  }

  #resolve(id: number, given: JsonObject): { id: number; data: JsonObject } {
    const { content, behaviors } = this.#world;
    const [original, turn] = [content.blocks[id], this.#turn];
    let [block, data] = [turnedVariant(content, original, turn), given];
    behaviors.each(original, (hooks, properties) => {
      const choice = hooks.resolveTurned?.({
        content,
        original,
        block,
        data: frozen(data),
        turn,
        properties,
      });
      [block, data] = [choice?.block ?? block, choice?.data ?? data];
    });
    return { id: block.id, data };
  }
}

export function turnVolume(world: LoadedWorld, volume: BlockVolume, turn: Turn): BlockVolume {
  const { x: width, y: height, z: depth } = volume.size;
  const turner = new CellTurner(world, turn);
  const turned: BlockVolume = {
    size: turn === 'mirror' ? { ...volume.size } : { x: depth, y: height, z: width },
    solid: new Uint32Array(volume.solid.length),
    liquid: new Uint32Array(volume.solid.length),
    details: new Map(),
  };
  for (let y = 0, from = 0; y < height; y++) {
    for (let z = 0; z < depth; z++) {
      for (let x = 0; x < width; x++, from++) {
        const inLayer = turn === 'mirror' ? width - 1 - x + z * width : z + (width - 1 - x) * depth;
        const to = inLayer + y * width * depth;
        const details = volume.details.get(from);
        const cell = details && turner.cell(volume.solid[from], details);
        turned.solid[to] = cell ? cell.solid : turner.id(volume.solid[from]);
        turned.liquid[to] = turner.id(volume.liquid[from]);
        if (cell) turned.details.set(to, cell.details);
      }
    }
  }
  return turned;
}
