import {
  type Code,
  type Content,
  type Creature,
  type CreatureType,
  type JsonObject,
  type Position,
  type Stack,
  type Vec3,
  type World,
  matchesPattern,
  stackOf,
} from 'wildstead/api';

export const HOURS_PER_DAY = 24;

export const pathOf = (code: Code): string => code.slice(code.indexOf(':') + 1);

/** A pattern without a domain matches in every domain. */
export function matchesAny(patterns: readonly string[], code: Code): boolean {
  return patterns.some((pattern) => matchesPattern(pattern, pattern.includes(':') ? code : pathOf(code)));
}

/** A code without a domain is in that of the type that names it. */
export function qualified(code: string, owner: CreatureType): Code {
  return code.includes(':') ? code : `${owner.code.split(':')[0]}:${code}`;
}

/** Files often leave the domain off things of the base game. */
export function creatureNamed(content: Content, code: string, owner: CreatureType): CreatureType | undefined {
  return content.creature(qualified(code, owner)) ?? content.creature(`game:${pathOf(code)}`);
}

/** Males, females and young of a kind share the first part of their code. */
export const kindOf = (code: Code): string => code.split('-')[0];

/** For hooks, which run only for creatures whose type is loaded. */
export function typeOf(content: Content, { code }: Creature): CreatureType {
  const type = content.creature(code);
  if (!type) throw new TypeError(`There is no entity type "${code}".`);
  return type;
}

export function hasBehavior(type: CreatureType | undefined, name: string): boolean {
  return type?.behaviors.some((behavior) => behavior.name === name) ?? false;
}

/** For a sentence: its spawn item, which bears its name. */
export function nameOf(content: Content, { code }: CreatureType): Stack | string {
  const item = content.item(code.replace(':', ':creature-'));
  return item ? stackOf(item) : pathOf(code);
}

export function noted(entity: Creature, key: string): number | undefined {
  const value = entity.data[key];
  return typeof value === 'number' ? value : undefined;
}

/** Null clears a key. */
export function note(entity: Creature, changes: JsonObject): void {
  entity.setData({ ...entity.data, ...changes });
}

export function between(random: { random(): number }, least: number, most: number): number {
  return least + random.random() * (most - least);
}

export function pick<Choice>(random: { random(): number }, choices: readonly Choice[]): Choice | undefined {
  return choices[Math.floor(random.random() * choices.length)];
}

export function levelDistance(a: Vec3, b: Vec3): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.z - b.z) ** 2);
}

export function yawTowards(from: Vec3, to: Vec3): number {
  return Math.atan2(to.x - from.x, to.z - from.z);
}

export function ahead(from: Position, yaw: number, distance: number): Position {
  return { ...from, x: from.x + Math.sin(yaw) * distance, z: from.z + Math.cos(yaw) * distance };
}

export function cry(world: World, entity: Creature, occasion: 'idle' | 'hurt' | 'death'): void {
  const type = world.content.creature(entity.code);
  const sound = type?.sounds[occasion];
  if (!type || typeof sound !== 'string') return;
  const pitch = between(world, 1100, 1300) + (hasBehavior(type, 'grow') ? 500 : 0);
  world.playSound(qualified(sound, type), entity.position, { pitch });
}

/** From 0 at night to 1 by day. */
export function daylight(days: number): number {
  return Math.max(0, Math.min(1, 0.6 - 2.5 * Math.cos(2 * Math.PI * days)));
}

export function brightnessAt(world: World, position: Position): number {
  const { sun, block } = world.lightAt(position);
  return Math.max(block, sun * daylight(world.days));
}

/** In blocks from the world's spawn: nothing hostile is generated there, or comes or hunts there by day. */
const HAVEN = 128;

export function isInHaven(world: World, position: Position): boolean {
  return levelDistance(position, world.spawnPoint ?? { x: 0, y: 0, z: 0 }) < HAVEN;
}
