import type { BaseApi } from '../../../shared/api/mod.ts';
import type { ModData, ServerApi, Store } from '../../../shared/api/server-api.ts';
import { toLangKey } from '../../../shared/content/lang.ts';
import type { Json, JsonObject } from '../../../shared/content/values.ts';
import { checkNumber, checkPosition, checkSoundOptions, checkStack } from '../../../shared/modding/checks.ts';
import { packModMessage } from '../../../shared/modding/mod-messages.ts';
import { copyJsonObject } from '../../../shared/modding/plain-data.ts';
import { TICKS_PER_DAY } from '../../../shared/rules/time.ts';
import { CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';
import type { Saver } from '../saver.ts';
import type { ServerContext } from '../server-context.ts';
import { schematicFiles } from './schematic-files.ts';

export function createServerApi(
  { world, players, events, commands, saver, mods, dataDir }: ServerContext,
  modId: string,
): Omit<ServerApi, keyof BaseApi> {
  const { host, content, recipes, serverSideApi } = mods.current;
  const { timers, messages } = mods;
  const { state } = world;
  /** Code that was reloaded may still be waiting for something, and must not join in again. */
  const requireCurrent = (): void => {
    if (mods.timers !== timers) throw new Error('This version of the mod has been replaced.');
  };
  return {
    ...serverSideApi(modId),
    ...timers.apiFor(host, modId),
    world: world.api,
    data: modData(saver, modId),
    schematics: schematicFiles(dataDir, world.loaded.content, (codes) => mods.addPlaceholders(codes)),
    seed: state.seed,
    get days() {
      return state.days;
    },
    setDays(days) {
      const skipped = Math.max(0, checkNumber(days)) - state.days;
      state.days = Math.max(0, days);
      if (skipped > 0) world.scheduledTicks.hasten(Math.ceil(skipped * TICKS_PER_DAY));
    },
    players: () => players.apis(),
    translate: (key, ...values) => content.assets.lang('en').get(toLangKey(key, modId), ...values),
    on(event, handler) {
      requireCurrent();
      return events.on(event, host.wrap(modId, handler));
    },
    registerCommand(command) {
      requireCurrent();
      commands.register(host, modId, command);
    },
    recipes<Recipe>({ name }: { name: string }) {
      const found = recipes.get(String(name).toLowerCase());
      if (!found)
        throw new Error(
          `No mod has registered the recipe type "${name}". Call api.registerRecipeType in start.`,
        );
      return found as readonly Recipe[];
    },
    send(type, body, to) {
      const message = packModMessage(modId, type, body);
      for (const { player } of players.sessions())
        if (!to || player.api === to) player.send('modMessage', message);
    },
    onMessage: (type, handler) => messages.on(host, modId, type, handler),
    playSound(sound, options) {
      world.effects.push({ effect: { ...checkSoundOptions(options), type: 'sound', sound: String(sound) } });
    },
  };
}

/** All stores share one table, under keys that start with what they belong to. */
function modData(saver: Saver, modId: string): ModData {
  const storeOf = (...owner: (string | number)[]): Store => ({
    get: <Value>(key: string) =>
      saver.getModData(modId, JSON.stringify([...owner, String(key)])) as Value | undefined,
    set: (key, value) => saver.storeModData(modId, JSON.stringify([...owner, String(key)]), value),
  });
  const attributeOf = (key: string): string => `${modId}:${key}`;
  return {
    world: storeOf('world'),
    chunk(position) {
      const { x, y, z, dimension } = checkPosition(position);
      return storeOf('chunk', dimension, ...[x, y, z].map((block) => Math.floor(block / CHUNK_SIZE)));
    },
    player: (id) => storeOf('player', String(id)),
    ofStack: <Value extends Json>(stack: { attributes?: JsonObject }, key: string) =>
      stack.attributes?.[attributeOf(key)] as Value | undefined,
    withStackData: (stack, key, value) =>
      checkStack({
        ...stack,
        attributes: copyJsonObject({ ...stack.attributes, [attributeOf(key)]: value }),
      }),
  };
}
