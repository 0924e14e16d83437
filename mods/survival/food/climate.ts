import {
  type CollectibleType,
  type Content,
  FACES,
  type Json,
  type JsonObject,
  type Position,
  type WorldReader,
  isSideSolid,
  neighbor,
  opposite,
} from 'wildstead/api';
import type { Climate } from './ageing.ts';

const SEALED_SPEED = 0.1;
const CELLAR = {
  speed: 0.25,
  maxCells: 7 * 7 * 4,
  materials: ['soil', 'stone', 'ore', 'gravel', 'sand', 'ceramic', 'brick', 'ice', 'snow'],
  /** Of its walls, floor and roof. The rest leaves room for a door. */
  minShare: 0.75,
};

/** A table of factors, or one such table for each type of a typed container. */
function factorIn(setting: Json | undefined, holderType: Json | undefined, name: string | undefined): number {
  const table = Object(setting) as JsonObject;
  const own = typeof holderType === 'string' ? table[holderType] : undefined;
  const factor = Object.entries(Object(own ?? table) as JsonObject).find(
    ([key]) => key.toLowerCase() === name,
  )?.[1];
  return typeof factor === 'number' ? Math.max(0, factor) : 1;
}

/** `data` is what a placed container keeps, or the attributes of one that is carried. */
export function climateInside(
  content: Content,
  { attributes }: CollectibleType,
  data: Readonly<JsonObject> | undefined,
  outside: Climate,
): Climate {
  const holderType = data?.type ?? attributes.defaultType;
  return (transition, stack) => {
    const speed =
      outside(transition, stack) * factorIn(attributes.transitionSpeedMul, holderType, transition);
    if (transition !== 'perish') return speed;
    const category = content.typeOf(stack).nutritionProps?.foodCategory;
    const sealing = data?.sealed === true ? SEALED_SPEED : 1;
    return speed * sealing * factorIn(attributes.spoilSpeedMulByFoodCat, holderType, category);
  };
}

/** The room is looked at only if something there can perish. */
export function climateAt(world: WorldReader, position: Position): Climate {
  let isCool: boolean | undefined;
  const room: Climate = (transition) =>
    transition === 'perish' && (isCool ??= isCellar(world, position)) ? CELLAR.speed : 1;
  return climateInside(world.content, world.blockAt(position), world.dataAt(position), room);
}

/** A small closed room, walled mostly with earth or stone. A door closes it even while it is open. */
function isCellar(world: WorldReader, start: Position): boolean {
  const keyOf = ({ x, y, z }: Position): string => `${x},${y},${z}`;
  const cells = new Map([[keyOf(start), start]]);
  let [walls, coolWalls] = [0, 0];
  for (const cell of cells.values()) {
    if (cells.size > CELLAR.maxCells) return false;
    for (const face of FACES) {
      const next = neighbor(cell, face);
      const block = world.blockAt(next);
      if (cells.has(keyOf(next))) continue;
      if (isSideSolid(block, opposite(face)) || /door|multiblock/.test(block.code)) {
        walls++;
        if (CELLAR.materials.includes(block.material)) coolWalls++;
      } else cells.set(keyOf(next), next);
    }
  }
  return coolWalls >= walls * CELLAR.minShare;
}
