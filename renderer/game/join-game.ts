import type { ByteChannel } from '../../shared/protocol/channel.ts';
import { type Equipment, disposeEquipment, equipmentFor } from '../world/equipment.ts';
import { WorldView } from '../world/world-view.ts';
import { startColumnLighter } from './column-lighter.ts';
import { connect } from './connect.ts';
import type { GameClient } from './game-client.ts';
import type { Game, JoinOptions } from './game.ts';
import { Presentation } from './presentation.ts';
import { RunningGame } from './running-game.ts';

/** Play begins once this much is drawn around the player; the rest arrives behind the fog. */
const PLAYABLE_RADIUS = 64;
const LOADING_POLL_MS = 16;

/** Joins the server at the other end of a channel, and resolves once there is a world to see. */
export async function joinGame(channel: ByteChannel, options: JoinOptions): Promise<Game> {
  const connection = connect(channel, options.playerName, startColumnLighter, options.isGuest);
  const failure = Promise.withResolvers<never>();
  const unlessFailed = <Result>(step: Promise<Result>): Promise<Result> =>
    Promise.race([failure.promise, step]);
  void connection.lost.then((reason) => failure.reject(new Error(reason)));
  options.signal.addEventListener('abort', () => failure.reject(options.signal.reason));

  let equipment: Equipment | undefined;
  let view: WorldView | undefined;
  try {
    options.signal.throwIfAborted();
    options.onProgress('content', 0);
    // Its threads start while the server finds the player's land.
    equipment = equipmentFor(options.canvas);
    const client = await unlessFailed(connection.client);
    const { world, server } = client;
    options.onProgress('content', 0.5);
    await unlessFailed(client.start(options.language));
    const content = client.content.peek();
    view = await unlessFailed(WorldView.create(equipment, content, world, client.dimension));
    client.terrainListener = view;
    // The land nearby comes sooner if nothing else is being made.
    server.send('setViewDistance', Math.min(PLAYABLE_RADIUS, options.view.viewDistance));

    for (let ready = 0; ready < 1;) {
      await unlessFailed(new Promise((resolve) => setTimeout(resolve, LOADING_POLL_MS)));
      ready = advanceLoading(client, view, options);
      options.onProgress('terrain', ready);
    }

    return new RunningGame(
      connection,
      client,
      new Presentation(client, options.canvas, content, view),
      options,
    );
  } catch (error) {
    connection.close();
    if (view) view.dispose();
    else if (equipment) disposeEquipment(equipment);
    throw error;
  }
}

function advanceLoading({ player, world }: GameClient, view: WorldView, options: JoinOptions): number {
  const position = world.spaces.outside(player.movement.eyeAt(1));
  view.meshAround(position);
  return view.readiness(position, Math.min(PLAYABLE_RADIUS, options.view.viewDistance) * 0.75);
}
