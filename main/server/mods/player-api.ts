import type { Phrase } from '../../../shared/api/guidance.ts';
import type { Player } from '../../../shared/api/player.ts';
import type { Slots } from '../../../shared/inventory/slots.ts';
import { addToInventories, takeFromSlot } from '../../../shared/inventory/stacks.ts';
import { fitBackpack } from '../../../shared/inventory/worn.ts';
import {
  check,
  checkNumber,
  checkPosition,
  checkSoundOptions,
  checkStack,
  checkVelocity,
} from '../../../shared/modding/checks.ts';
import { phrase } from '../../../shared/modding/guidance-checks.ts';
import { frozen } from '../../../shared/modding/plain-data.ts';
import { eyeOf, motionAt } from '../../../shared/physics/player-motion.ts';
import { gameMode } from '../../../shared/protocol/world-listing.ts';
import { z } from '../../../shared/protocol/zod.ts';
import { DEFAULT_ABILITIES } from '../../../shared/rules/mining.ts';
import { blockOf } from '../../../shared/voxel/coordinates.ts';
import type { ServerPlayer } from '../players/server-player.ts';
import { isStranded } from '../players/spawn.ts';
import type { ServerContext } from '../server-context.ts';

const inventoryName = z.enum(['hotbar', 'backpack', 'worn']);
const handPose = z.enum(['eat', 'draw', 'throw']);
const count = z.int().min(0);
const meterName = z.string().regex(/^[a-z][\w:-]*$/i);
const abilities = z.object({
  fly: z.boolean(),
  breakInstantly: z.boolean(),
  endlessStacks: z.boolean(),
  reach: z.number().min(0).max(64),
});

/** The narrow view of a player that mods get. */
export function createPlayerApi(player: ServerPlayer, { world, events }: ServerContext): Player {
  const { state, send } = player;
  const slotsOf = (inventory: string): Slots => state.slots[check('an inventory', inventoryName, inventory)];

  const api: Player = {
    id: player.id,
    name: state.name,
    progress: world.records.player(player.id).progress,
    get position() {
      const { x, y, z, dimension } = state.motion;
      return { x, y, z, dimension };
    },
    get eye() {
      return eyeOf(state.motion);
    },
    get look() {
      return { yaw: state.yaw, pitch: state.pitch };
    },
    get velocity() {
      return { x: state.motion.speedX, y: state.motion.speedY, z: state.motion.speedZ };
    },
    get controls() {
      return frozen(player.controls);
    },
    get isAnchored() {
      return state.motion.isAnchored === true;
    },
    get gameMode() {
      return state.gameMode;
    },
    get isAlive() {
      return state.deathMessage === null;
    },
    get heldStack() {
      return frozen(state.slots.hotbar[state.selectedSlot]);
    },
    get openContainer() {
      const position = player.dialog.container?.position;
      return position && { ...position };
    },

    setVelocity(velocity) {
      const { x, y, z } = checkVelocity(velocity);
      Object.assign(state.motion, {
        speedX: x,
        speedY: y,
        speedZ: z,
        onGround: state.motion.onGround && y <= 0,
      });
    },
    setAnchored(isAnchored) {
      if (isAnchored) state.motion.isAnchored = true;
      else delete state.motion.isAnchored;
    },
    teleport(position, look) {
      if (isStranded(world, checkPosition(position)))
        throw new RangeError(
          `Nobody can go to dimension ${position.dimension} there: its mod or its structure has gone.`,
        );
      state.motion = { ...motionAt(checkPosition(position)), flying: state.motion.flying };
      if (look) send('look', { yaw: checkNumber(look.yaw), pitch: checkNumber(look.pitch) });
    },
    setGameMode(mode) {
      state.gameMode = check('a game mode', gameMode, mode);
      events.emit('playerChangedMode', { player: api });
    },
    setAbilities(granted) {
      player.abilities = check('a set of abilities', abilities, { ...DEFAULT_ABILITIES, ...granted });
    },
    hasPrivilege: (privilege) => player.hasPrivilege(String(privilege)),
    setPrivilege: (privilege, granted) =>
      void player.privileges[granted ? 'add' : 'delete'](String(privilege)),

    slots: (inventory) => slotsOf(inventory).map(frozen),
    setSlot(inventory, index, stack) {
      const slots = slotsOf(inventory);
      slots[check('a slot', count.lt(slots.length), index)] = stack ? checkStack(stack) : null;
      if (inventory !== 'worn') return;
      for (const rest of fitBackpack(world.loaded.registry, state.slots))
        world.api.dropStack(api.position, rest);
    },
    setHeldStack: (stack) => api.setSlot('hotbar', state.selectedSlot, stack),
    useUpHeld(amount) {
      if (!player.abilities.endlessStacks)
        takeFromSlot(state.slots.hotbar, state.selectedSlot, check('a count', count, amount));
    },
    give: (stack) =>
      frozen(
        addToInventories(
          world.loaded.registry,
          [state.slots.hotbar, state.slots.backpack],
          checkStack(stack),
        ),
      ),
    takeEverything() {
      const stacks = Object.values(state.slots).flatMap((slots) =>
        slots.flatMap((_, index) => frozen(takeFromSlot(slots, index, Infinity)) ?? []),
      );
      fitBackpack(world.loaded.registry, state.slots);
      return stacks;
    },

    meter: (name) => (Object.hasOwn(state.meters, name) ? { ...state.meters[name] } : undefined),
    setMeter(name, { value, max }) {
      state.meters[check("a meter's name", meterName, name)] = {
        value: checkNumber(value),
        max: checkNumber(max),
      };
    },
    kill(message) {
      if (!api.isAlive) return;
      state.deathMessage = checkPhrase(message);
      const { x, z, dimension } = blockOf(world.loaded.spaces.outside(api.position));
      send('deathPlace', (state.deathPlace = { x, z, dimension }));
      api.setAnchored(false);
      player.dialog.close();
      events.emit('playerDied', { player: api });
    },

    showDialog: (dialog) => player.dialog.show(dialog),
    closeDialog: () => player.dialog.close(),
    playSound(sound, options) {
      const position = options?.position && checkPosition(options.position);
      send('effect', { ...checkSoundOptions(options), type: 'sound', sound: String(sound), position });
    },
    playMusic: (sound) => send('effect', { type: 'music', sound: sound && String(sound) }),
    showPose(pose, missile) {
      player.pose = { name: check('a pose', handPose, pose), missile: missile ? checkStack(missile) : null };
    },
    tell: (text) => send('phrase', checkPhrase(text)),
  };
  return Object.freeze(api);
}

function checkPhrase(text: Phrase): Phrase {
  return Array.isArray(text) ? check('a phrase', phrase, text) : String(text);
}
