import type { Creature, LooseStack } from '../../../shared/api/entity.ts';
import type { World } from '../../../shared/api/world.ts';
import { AIR } from '../../../shared/content/registry.ts';
import type { Vec3 } from '../../../shared/content/values.ts';
import {
  check,
  checkBlock,
  checkCell,
  checkNumber,
  checkParticles,
  checkPosition,
  checkSoundOptions,
  checkStack,
  checkVelocity,
} from '../../../shared/modding/checks.ts';
import { copyJsonObject, frozen } from '../../../shared/modding/plain-data.ts';
import { MOST_CELLS, checkVolume } from '../../../shared/modding/volume-checks.ts';
import type { Body } from '../../../shared/physics/body.ts';
import { headingOf } from '../../../shared/physics/projectile-motion.ts';
import { z } from '../../../shared/protocol/zod.ts';
import { weatherOverride } from '../../../shared/rules/conditions.ts';
import { rollDrops } from '../../../shared/rules/drops.ts';
import type { LoadedWorld } from '../../../shared/rules/loaded-world.ts';
import { pickBlock } from '../../../shared/rules/stack-rules.ts';
import { turnVolume } from '../../../shared/rules/turning.ts';
import { climateIn } from '../../../shared/voxel/column.ts';
import {
  OVERWORLD,
  type Position,
  blockOf,
  centerOf,
  columnOf,
  columnsBetween,
  offset,
} from '../../../shared/voxel/coordinates.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import { CHANNEL_COUNT, FULL_SUNLIGHT, SUN } from '../../../shared/voxel/light/chunk-light.ts';
import { growTree } from '../../worldgen/features/tree-model.ts';
import { treeFileOf } from '../../worldgen/loading/tree-schemas.ts';
import { arrivalIn } from '../arrival.ts';
import type { Log } from '../log.ts';
import type { ServerWorld } from '../server-world.ts';
import { entityApi } from './entity-api.ts';
import { createQueryApi } from './query-api.ts';
import { structuresApi } from './structure-api.ts';

/** A block's hooks may look this far around it, so they wait until that much is loaded. */
export const HOOK_RANGE = 4;
const LIMITS = { boxBlocks: MOST_CELLS, areaSide: 1024, entityRadius: 128, slots: 1024, treeSize: 8 };
const LOOKS = 2 ** 16;
const STILL = { x: 0, y: 0, z: 0 };

function bodyAt({ x, y, z }: Position, velocity: Vec3): Body {
  return { x, y, z, speedX: velocity.x, speedY: velocity.y, speedZ: velocity.z, onGround: false };
}

function atMost(value: number, limit: number, what: string): number {
  if (checkNumber(value) > limit) throw new RangeError(`${what} can be at most ${limit}, not ${value}.`);
  return value;
}

function boxBetween(
  from: Position,
  to: Position,
): {
  origin: Position;
  size: Vec3;
  volume: number;
  forEach(visit: (cell: Position, index: number) => void): void;
} {
  const [a, b] = [checkCell(from), checkCell(to)];
  const [[x1, x2], [y1, y2], [z1, z2]] = (['x', 'y', 'z'] as const).map((axis) =>
    [a[axis], b[axis]].sort((p, q) => p - q),
  );
  return {
    origin: { x: x1, y: y1, z: z1, dimension: a.dimension },
    size: { x: x2 - x1 + 1, y: y2 - y1 + 1, z: z2 - z1 + 1 },
    volume: atMost(
      (x2 - x1 + 1) * (y2 - y1 + 1) * (z2 - z1 + 1),
      LIMITS.boxBlocks,
      'The number of blocks in a box',
    ),
    forEach(visit) {
      for (let y = y1, index = 0; y <= y2; y++) {
        for (let z = z1; z <= z2; z++)
          for (let x = x1; x <= x2; x++) visit({ x, y, z, dimension: a.dimension }, index++);
      }
    },
  };
}

function lightIn(loaded: LoadedWorld, position: Position): { sun: number; block: number } {
  const { x, y, z, dimension } = blockOf(position);
  const voxels = loaded.voxels(dimension);
  let block = loaded.dimensionAt(position).ambientLight;
  for (let channel = 0; channel < CHANNEL_COUNT; channel++)
    if (channel !== SUN) block = Math.max(block, voxels.lightAt(channel, x, y, z));
  return { sun: voxels.lightAt(SUN, x, y, z), block };
}

/** The narrow view of the server's world that mods get. */
export function createWorldApi(server: ServerWorld, log: Log): World {
  const { loaded } = server;
  const { content, isLoaded } = loaded.reader;
  const sideways = (): number => (Math.random() - 0.5) * 1.6;

  const api: World = {
    ...loaded.reader,
    get days() {
      return server.state.days;
    },
    get settings() {
      return loaded.reader.settings;
    },
    name: server.name,
    playstyle: server.state.playstyle,
    get progress() {
      return server.records.world;
    },
    queries: createQueryApi(server, log),
    knownPlayers: () => server.records.players(),
    get spawnPoint() {
      const { spawn } = server.state;
      return spawn ? { ...spawn, dimension: OVERWORLD } : undefined;
    },
    lightAt(position) {
      const own = lightIn(loaded, checkPosition(position));
      const outside = loaded.spaces.outside(position);
      if (outside === position) return own;
      const around = lightIn(loaded, outside);
      const openness = own.sun / FULL_SUNLIGHT;
      return {
        sun: Math.round(around.sun * openness),
        block: Math.max(own.block, Math.round(around.block * openness)),
      };
    },
    climateAt(position) {
      const cell = blockOf(loaded.spaces.outside(checkPosition(position)));
      const { x, z } = columnOf(cell);
      const column = loaded.voxels(cell.dimension).column(x, z);
      return column && climateIn(column.climate, cell.x, cell.z);
    },
    setWeather: (override) =>
      server.clock.setWeather(
        override && copyJsonObject(check('an override of the weather', weatherOverride, override)),
      ),
    random: () => Math.random(),
    planTree(tree, root, size = 1) {
      const form = server.treeForms.get(treeFileOf(String(tree)));
      const cell = checkCell(root);
      if (atMost(size, LIMITS.treeSize, "A tree's size") <= 0)
        throw new RangeError(`A tree's size must be above 0, not ${size}.`);
      if (!form) return undefined;
      const { blocks } = growTree(form, size, Math.floor(Math.random() * 2 ** 32));
      return Array.from({ length: blocks.length / 4 }, (_, index) => {
        const [x, y, z, part] = blocks.subarray(index * 4, index * 4 + 4);
        return { position: offset(cell, x, y, z), block: content.blocks[form.blocks[part]] };
      }).filter(({ block }) => block.id !== AIR);
    },

    setBlock: (position, block, data) =>
      server.editor.setBlock(checkCell(position), checkBlock(content, block), data && copyJsonObject(data)),
    exchangeBlock: (position, block) =>
      server.editor.exchangeBlock(checkCell(position), checkBlock(content, block)),
    setData: (position, data) => server.editor.setData(checkCell(position), copyJsonObject(data)),
    removeLiquid: (position) => server.editor.removeLiquid(checkCell(position)),
    setDecor(position, face, decor) {
      if (!FACES.includes(face)) throw new TypeError(`"${face}" is not a face.`);
      server.editor.setDecor(checkCell(position), face, decor && checkBlock(content, decor));
    },
    readBlocks(from, to) {
      const box = boxBetween(from, to);
      const ids = new Uint32Array(box.volume);
      box.forEach((cell, index) => (ids[index] = loaded.blockAt(cell).id));
      return ids;
    },
    writeBlocks(from, to, ids) {
      const box = boxBetween(from, to);
      if (ids.length !== box.volume)
        throw new RangeError(`The box has ${box.volume} blocks, and the list ${ids.length}.`);
      box.forEach((cell, index) =>
        server.editor.setBlock(cell, checkBlock(content, content.blocks[ids[index]])),
      );
    },

    copyBlocks(from, to) {
      const { origin, size } = boxBetween(from, to);
      return server.volumes.copy(origin, size);
    },
    pasteBlocks: (origin, volume) => server.volumes.paste(checkCell(origin), checkVolume(content, volume)),
    turnBlocks: (volume, turn) =>
      turnVolume(loaded, checkVolume(content, volume), check('a turn', z.enum(['quarter', 'mirror']), turn)),
    ...structuresApi(server),
    arrivalIn: (dimension, from) => arrivalIn(server, dimension, checkPosition(from)),

    breakBlock(position, breaker) {
      const decor = loaded.decorIdsAt(checkCell(position))?.filter((id) => id !== AIR) ?? [];
      const drops = [
        ...api.dropsAt(position, breaker?.heldStack, breaker),
        ...decor.flatMap((id) => server.decorDrops(content.blocks[id])),
      ];
      api.setBlock(position, content.air);
      for (const stack of drops) api.dropStack({ ...centerOf(position), y: position.y + 0.3 }, stack);
    },
    dropsAt: (position, tool, breaker) =>
      server.editor.dropsAt(checkCell(position), tool ?? null, breaker).map(frozen),
    rollDrops: (drops, tool, subject) => rollDrops(api, drops, { ...subject, input: tool ?? undefined }),
    pickAt: (position) => frozen(pickBlock(loaded, checkCell(position))),

    slotsAt: (position) => frozen(loaded.blockEntityAt(position)?.slots),
    setSlots(position, slots) {
      atMost(slots.length, LIMITS.slots, 'The number of slots');
      server.editor.setSlots(
        checkCell(position),
        Array.from(slots, (stack) => (stack ? checkStack(stack) : null)),
      );
    },
    scheduleTick(position, delay) {
      const due = server.state.tick + Math.max(1, Math.round(atMost(delay, 2 ** 40, 'A delay')));
      if (isLoaded(position)) server.scheduledTicks.schedule(checkCell(position), due);
    },

    spawnStack(kind, position, stack, velocity = STILL) {
      const at = checkPosition(position);
      const speed = checkVelocity(velocity);
      const own =
        kind === 'projectile'
          ? { kind, ...headingOf(speed) }
          : ({ kind: kind === 'fallingBlock' ? kind : 'item' } as const);
      const state = { ...own, body: bodyAt(at, speed), stack: checkStack(stack) };
      return server.spawn({ ...state, bornAtTick: server.state.tick }, at) as LooseStack | undefined;
    },
    spawnCreature(code, position) {
      if (!content.hasCreature(code)) throw new TypeError(`There is no entity type "${code}".`);
      const at = checkPosition(position);
      const state = {
        kind: 'creature',
        code,
        yaw: 0,
        look: Math.floor(Math.random() * LOOKS),
        data: {},
        body: bodyAt(at, STILL),
        bornAtTick: server.state.tick,
      } as const;
      return server.spawn({ ...state }, at) as Creature | undefined;
    },
    dropStack: (position, stack) =>
      void api.spawnStack('item', position, stack, { x: sideways(), y: 4, z: sideways() }),
    playersNear: (position, radius) =>
      server.records.online().filter((player) => loaded.spaces.distance(player.position, position) <= radius),
    entitiesNear: (position, radius) =>
      server.entities
        .nearAcross(checkPosition(position), atMost(radius, LIMITS.entityRadius, 'A radius'))
        .map((entity) => entityApi(server, entity)),

    playSound(sound, position, options) {
      server.effects.push({
        effect: {
          ...checkSoundOptions(options),
          type: 'sound',
          sound: String(sound),
          position: checkPosition(position),
        },
      });
    },
    spawnParticles(position, particles) {
      server.effects.push({
        effect: { ...checkParticles(particles), type: 'particles', position: checkPosition(position) },
      });
    },

    withArea(from, to, work) {
      const [a, b] = [checkPosition(from), checkPosition(to)];
      atMost(Math.max(Math.abs(a.x - b.x), Math.abs(a.z - b.z)), LIMITS.areaSide, "An area's side");
      return server.columns.withColumns(
        columnsBetween(a, b, HOOK_RANGE),
        loaded.behaviors.host.resumable(work),
      );
    },
  };
  return Object.freeze(api);
}
