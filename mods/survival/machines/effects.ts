import {
  FACES,
  type Position,
  type QuerySubject,
  TICKS_PER_DAY,
  TICKS_PER_SECOND,
  type World,
  centerOf,
  neighbor,
  offset,
} from 'wildstead/api';
import type { Site } from './batch.ts';
import type { Effect } from './machine-data.ts';
import type { State } from './state.ts';

type Color = [number, number, number];

const DAYS_PER_MS = TICKS_PER_SECOND / TICKS_PER_DAY / 1000;
const LIGHT = 'game:machinelight-';
/** Each is a colour of light too. */
const LIGHT_COLORS: Record<string, Color> = {
  white: [255, 255, 255],
  red: [230, 50, 40],
  orange: [255, 150, 40],
  yellow: [250, 225, 70],
  green: [80, 200, 70],
  cyan: [70, 220, 220],
  blue: [60, 90, 240],
  purple: [170, 70, 220],
};
const COLORS: Record<string, Color> = {
  ...LIGHT_COLORS,
  gray: [140, 140, 140],
  black: [25, 25, 25],
  brown: [120, 80, 45],
  pink: [245, 150, 180],
};

function colorOf(written: string): Color {
  const name = written.trim().toLowerCase();
  const parts = name.startsWith('#')
    ? name
        .slice(1)
        .match(/../g)
        ?.map((pair) => parseInt(pair, 16))
    : name.split(/[\s,]+/).map(Number);
  const isSound = parts && parts.length >= 3 && parts.every((part) => part >= 0 && part <= 255);
  return Object.hasOwn(COLORS, name) ? COLORS[name] : isSound ? (parts.slice(0, 3) as Color) : COLORS.white;
}

export function playEffect(
  { world, position }: Site,
  state: State,
  effects: readonly Effect[],
  subject: QuerySubject,
): void {
  const holds = ({ condition }: { condition?: string }): boolean =>
    world.queries.holds(condition, { position, ...subject });
  const effect = effects.find(holds);
  if (!effect) return;
  for (const { id, delay } of effect.sounds)
    world.playSound(id, centerOf(position), { delayMs: Math.max(0, delay) });
  for (const sprite of effect.temporarySprites.filter(holds)) {
    const { x, y, z } = sprite.positionOffset;
    world.spawnParticles(offset(centerOf(position), x, y + 0.5, z), {
      color: colorOf(sprite.color),
      count: sprite.flicker ? 16 : 6,
      speed: sprite.flicker ? 1.2 : 0.3,
      size: Math.min(2, Math.abs(sprite.scale) * (sprite.flicker ? 0.04 : 0.08)),
      lifeSeconds: Math.min(60, Math.max(0.5, (sprite.frames * sprite.interval * (sprite.loops + 1)) / 1000)),
      gravity: -0.1 * Math.sign(sprite.alphaFade),
    });
  }
  const frameDays = Math.max(50, effect.interval) * DAYS_PER_MS;
  const shakesUntil = world.days + effect.shakeDuration * DAYS_PER_MS;
  const until = Math.max(shakesUntil, world.days + effect.frames.length * frameDays);
  if (until > world.days)
    state.playing = { from: world.days, until, frames: effect.frames, frameDays, shakesUntil };
}

/** Sets the frame that is due, and returns the day of the next change. */
export function showFrame(state: State, days: number): number {
  if (state.playing && days + 1e-9 >= state.playing.until) state.playing = undefined;
  const { playing } = state;
  const index = playing ? Math.floor((days - playing.from) / playing.frameDays + 1e-6) : 0;
  state.frame = playing?.frames.at(index);
  state.isShaking = playing && days + 1e-9 < playing.shakesUntil;
  if (!playing) return Infinity;
  return state.frame === undefined ? playing.until : playing.from + (index + 1) * playing.frameDays;
}

export function putOutLight(world: World, light: Position | undefined): void {
  if (light && world.blockAt(light).code.startsWith(LIGHT)) world.setBlock(light, world.content.air);
}

/** Light belongs to a block's type, so a machine's own comes from an unseen block beside it. */
export function showLight({ world, position, machine }: Site, state: State): void {
  const wanted = state.work && machine.lightWhileWorking;
  if (!wanted) return void (state.light = void putOutLight(world, state.light));
  if (state.light && world.blockAt(state.light).code.startsWith(LIGHT)) return;
  const color = colorOf(wanted.color);
  const distance = (name: string): number =>
    Math.hypot(...LIGHT_COLORS[name].map((part, index) => part - color[index]));
  const [nearest] = Object.keys(LIGHT_COLORS).sort((a, b) => distance(a) - distance(b));
  const block = world.content.block(
    `${LIGHT}${nearest}-${Math.min(4, Math.max(1, Math.round(wanted.radius)))}`,
  );
  state.light = FACES.map((face) => neighbor(position, face)).find(
    (cell) => world.isLoaded(cell) && world.blockAt(cell) === world.content.air,
  );
  if (block && state.light) world.setBlock(state.light, block);
}
