import type { ClientApi, ClientPlayer, Cursor } from '../../shared/api/client-api.ts';
import type { BaseApi } from '../../shared/api/mod.ts';
import { HUD_ANCHORS } from '../../shared/api/widgets.ts';
import { toLangKey } from '../../shared/content/lang.ts';
import { check, checkParticles, checkPosition, checkSoundOptions } from '../../shared/modding/checks.ts';
import { packModMessage } from '../../shared/modding/mod-messages.ts';
import { frozen } from '../../shared/modding/plain-data.ts';
import { viewWidgets } from '../../shared/modding/widget-views.ts';
import { eyeOf } from '../../shared/physics/player-motion.ts';
import { z } from '../../shared/protocol/zod.ts';
import { offset } from '../../shared/voxel/coordinates.ts';
import type { GameClient } from '../game/game-client.ts';
import type { LocalPlayer } from '../game/local-player.ts';
import type { ModRun } from './client-mods.ts';

const SIGHT = 128;
const zoom = z.number().min(1).max(32);
const anchor = z.enum(HUD_ANCHORS);

export function createClientApi(
  client: GameClient,
  run: ModRun,
  modId: string,
): Omit<ClientApi, keyof BaseApi> {
  const { mods, world, player, server } = client;
  const { host } = run;
  return {
    ...run.timers.apiFor(host, modId),
    world: world.reader,
    player: playerView(player),
    input: mods.input.apiFor(modId, () => aimOf(player)),
    handbook: client.handbook.peek().apiFor(host, modId),
    get days() {
      return client.days;
    },
    translate: (key, ...values) => client.content.peek().lang.get(toLangKey(key, modId), ...values),
    on: (event, handler) => mods.events.on(event, host.wrap(modId, handler)),
    showHud(element) {
      const place = check('an anchor', anchor, element.anchor);
      const draw = host.wrap(modId, () => ({ anchor: place, widgets: viewWidgets(element.widgets()).views }));
      run.hudElements.add(draw);
      return () => void run.hudElements.delete(draw);
    },
    setZoom: (factor) => void run.zooms.set(modId, check('a zoom', zoom, factor)),
    tell: (text) => client.addChatLine({ kind: 'info', text: String(text) }),
    playSound(sound, options) {
      const position = options?.position && checkPosition(options.position);
      player.show({ ...checkSoundOptions(options), type: 'sound', sound: String(sound), position });
    },
    spawnParticles: (position, particles) =>
      player.show({ ...checkParticles(particles), type: 'particles', position: checkPosition(position) }),
    send: (type, body) => server.send('modMessage', packModMessage(modId, type, body)),
    onMessage: (type, handler) => run.messages.on(host, modId, type, (body) => handler(body)),
  };
}

function playerView({ movement, controls, state, inventory }: LocalPlayer): ClientPlayer {
  return {
    get position() {
      return offset(movement.motion, 0, 0, 0);
    },
    get yaw() {
      return controls.yaw;
    },
    get pitch() {
      return controls.pitch;
    },
    get gameMode() {
      return state.peek().gameMode;
    },
    get heldStack() {
      return frozen(inventory.held);
    },
  };
}

function aimOf(player: LocalPlayer): Omit<Cursor, 'screen' | 'scaled'> {
  const { movement } = player;
  const eye = eyeOf(movement.motion);
  const hit = player.aimFrom(eye, SIGHT);
  return {
    point: hit && offset(hit.position, hit.point.x, hit.point.y, hit.point.z),
    block: hit?.position ?? null,
    grabbed: player.aimFrom(eye)?.position ?? null,
  };
}
