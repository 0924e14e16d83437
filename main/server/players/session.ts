import { messageOf } from '../../../shared/errors.ts';
import type { Handlers } from '../../../shared/protocol/endpoint.ts';
import type {
  BlockChanges,
  StructureChanges,
  clientMessages,
} from '../../../shared/protocol/game-messages.ts';
import type { MapPlace, MapTile } from '../../../shared/protocol/map.ts';
import { TICKS_PER_SECOND } from '../../../shared/rules/time.ts';
import { columnOf } from '../../../shared/voxel/coordinates.ts';
import type { SavedPlayer } from '../../savegame/records.ts';
import type { ServerContext } from '../server-context.ts';
import type { ServerWorld } from '../server-world.ts';
import type { Connection } from './connection.ts';
import { HorizonStream } from './horizon-stream.ts';
import { PlayerActions } from './player-actions.ts';
import { PlayerSync } from './player-sync.ts';
import { ServerPlayer } from './server-player.ts';
import { StructureSync } from './structure-sync.ts';
import { TerrainStream } from './terrain-stream.ts';
import { unmetConditions } from './unmet-conditions.ts';

const EFFECT_RANGE = 32;
const TICKS_BETWEEN_CONDITIONS = 10;
/** A tick sends at most this many sheets of the map, and no more once it has sent that many tiles. */
const MAP_PACE = { sheets: 16, tiles: 32 };
const CHAT = { burst: 20, linesPerSecond: 2 };

export type PlayHandlers = Omit<Handlers<typeof clientMessages>, 'hello' | 'requestAssets'>;

/** A player's time in the world, from the welcome to the end of their connection. */
export class Session {
  readonly player: ServerPlayer;
  readonly terrain: TerrainStream;
  readonly connection: Connection;
  isPaused = true;
  readonly #context: ServerContext;
  readonly #actions: PlayerActions;
  readonly #sync: PlayerSync;
  readonly #horizon: HorizonStream;
  readonly #structures = new StructureSync();
  #sheetsAsked: MapPlace[] = [];
  #chatAllowance = CHAT.burst;
  #ticks = 0;

  constructor(context: ServerContext, connection: Connection, id: string, saved: SavedPlayer) {
    const { world, events, players } = context;
    const { send } = connection;
    this.#context = context;
    delete saved.motion.isAnchored;
    this.connection = connection;
    this.player = new ServerPlayer(id, saved, context, { send, ...connection.arrival });
    this.#actions = new PlayerActions(this.player, world, events, () =>
      players.sessions().map(({ player }) => player),
    );
    this.#sync = new PlayerSync(this.player, context, send);
    this.#horizon = new HorizonStream(world.pool, connection);
    this.terrain = new TerrainStream(
      world.columns,
      columnOf(world.loaded.spaces.outside(saved.motion)),
      send,
      (error) => connection.drop(`The terrain could not be loaded: ${messageOf(error)}`),
    );
  }

  welcome(): void {
    const { yaw, pitch, selectedSlot, waypoints = [], deathPlace = null } = this.player.state;
    // The last game may have ended with things on the grid or the cursor.
    this.#actions.inventoryAction({ type: 'close' });
    const update = this.#sync.snapshot(this.#context.timings);
    const { mods } = this.#context;
    const { downloads } = this.connection.arrival;
    if (!downloads || downloads !== mods.bundle().hash) this.connection.send('downloads', mods.downloads());
    this.connection.send('welcome', {
      update,
      yaw,
      pitch,
      selectedSlot,
      look: this.player.figure.look,
      marks: { waypoints, deathPlace },
      structures: this.#followStructures(),
    });
  }

  /** For each tick in which the world moves on. */
  keepUp(): void {
    this.#actions.keepUp();
  }

  /** Runs 20 times a second, also while the game is paused. */
  sendChanges(changes: readonly BlockChanges[], effects: ServerWorld['effects']): void {
    const { spaces } = this.#context.world.loaded;
    this.#actions.allowOneTick();
    if (this.#ticks++ % TICKS_BETWEEN_CONDITIONS === 0) this.#askConditions();
    this.#chatAllowance = Math.min(this.#chatAllowance + CHAT.linesPerSecond / TICKS_PER_SECOND, CHAT.burst);
    for (const change of changes)
      if (this.terrain.has(change.column)) this.connection.send('blockChanges', change);
    for (const { effect, causedBy } of effects) {
      const isNear =
        !effect.position || spaces.distance(effect.position, this.player.api.position) <= EFFECT_RANGE;
      if (isNear && causedBy !== this.player.id) this.connection.send('effect', effect);
    }
    this.terrain.moveTo(columnOf(spaces.outside(this.player.state.motion)));
    this.#horizon.tick(spaces.outside(this.player.state.motion));
    const structures = this.#followStructures();
    if (structures.gone.length > 0 || this.#structures.hasAny) this.connection.send('structures', structures);
    this.#sendMapSheets();
    this.#sync.sendTick(this.#context.timings);
  }

  handlers(): PlayHandlers {
    const { mods, commands, accounts } = this.#context;
    const { isOwner } = this.connection.arrival;
    const { send } = this.connection;
    const actions = this.#actions;
    const predicted =
      <Body extends { sequence: number }>(act: (body: Body) => void) =>
      (body: Body): void => {
        this.#sync.sequence = body.sequence;
        act(body);
      };
    return {
      setViewDistance: (distance) =>
        this.terrain.setViewDistance(isOwner ? distance : Math.min(distance, accounts.rules.maxViewDistance)),
      columnsReceived: (count) => this.terrain.acknowledge(count),
      requestFarTile: (place) => this.#horizon.request(place),
      setPaused: (paused) => (this.isPaused = paused),
      input: predicted(({ input, holding }) => actions.move(input, holding)),
      selectSlot: (index) => (this.player.state.selectedSlot = index),
      startHolding: (position) => actions.buttons.startOnBlock(position),
      breakBlock: predicted(({ position, face }) => actions.breakBlock(position, face)),
      useBlock: predicted(({ hit }) => actions.useBlock(hit)),
      stroke: predicted(({ hit, button }) => actions.stroke(hit, button)),
      inventoryAction: predicted(({ action }) => actions.inventoryAction(action)),
      useInAir: () => actions.useInAir(),
      clickCreature: ({ id, action }) => actions.clickCreature(id, action),
      clickButton: ({ index, label }) => this.player.dialog.click(index, label),
      modMessage: (message) => mods.receive(message, this.player.api),
      say: (text) => void this.#say(text.trim()),
      complete: (text) => send('completions', commands.complete(text, this.player.api)),
      respawn: () => void actions.respawn().catch((error) => this.connection.drop(messageOf(error))),
      mapTiles: (tiles) => tiles.forEach((tile) => this.#explore(tile)),
      requestMapSheets: (places) => (this.#sheetsAsked = places),
      setWaypoints: (waypoints) => (this.player.state.waypoints = waypoints),
      forgetDeathPlace: () => delete this.player.state.deathPlace,
      thumbnail: (jpeg) => isOwner && this.#context.saver.setThumbnail(jpeg),
    };
  }

  #followStructures(): StructureChanges {
    const { world, entityFeed } = this.#context;
    return this.#structures.follow(world.structures, this.player.api.position, this.terrain, entityFeed.tick);
  }

  /** Nobody can fill the savegame with land that they have not been to. */
  #explore(tile: MapTile): void {
    if (this.terrain.wants(tile.column)) this.#context.players.maps.store(this.player.id, tile);
  }

  #sendMapSheets(): void {
    for (let sheets = 0, tiles = 0; sheets < MAP_PACE.sheets && tiles < MAP_PACE.tiles; sheets++) {
      const place = this.#sheetsAsked.shift();
      if (!place) return;
      const sheet = { place, tiles: this.#context.players.maps.tilesOf(this.player.id, place) };
      this.connection.send('mapSheet', sheet);
      tiles += sheet.tiles.length;
    }
  }

  #askConditions(): void {
    this.player.unmet = unmetConditions(this.#context.world, this.player.api);
  }

  #mayChat(): boolean {
    return this.player.isOperator || (this.#chatAllowance >= 1 && this.#chatAllowance-- > 0);
  }

  async #say(text: string): Promise<void> {
    if (!this.#mayChat()) {
      this.connection.send('chat', { kind: 'error', text: 'You are writing too fast. Wait a moment.' });
    } else if (text.startsWith('/')) {
      if (!this.connection.arrival.isOwner) this.#context.log(`${this.player.state.name} typed ${text}`);
      const answer = await this.#context.commands.run(text, this.player.api);
      // So that what the answer says is already so.
      this.#askConditions();
      this.#sync.sendUpdate(this.#context.timings);
      this.connection.send('chat', { kind: answer.ok ? 'info' : 'error', text: answer.text });
    } else if (
      text !== '' &&
      this.#context.events.permits('playerChatting', { player: this.player.api, text })
    ) {
      this.#context.players.announce(
        'chat',
        `${this.player.state.name}: ${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')}`,
      );
    }
  }
}
