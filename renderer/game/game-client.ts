import { signal } from '@preact/signals';
import { BUILT_IN_MODS } from '../../mods/index.ts';
import type { Effect } from '../../shared/protocol/effect.ts';
import type { Handlers } from '../../shared/protocol/endpoint.ts';
import { COLUMN_FLOW, type Welcome, type serverMessages } from '../../shared/protocol/game-messages.ts';
import { unpackRegistry } from '../../shared/protocol/packed-registry.ts';
import { BehaviorRegistry } from '../../shared/rules/behavior-registry.ts';
import { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import type { LightTable } from '../../shared/voxel/light/light-table.ts';
import { AssetClient } from './asset-client.ts';
import { ClientTerrain, type TerrainListener } from './client-terrain.ts';
import type { ColumnLighter } from './column-lighter.ts';
import type { ChatLine } from './game.ts';
import { LocalPlayer } from './local-player.ts';
import { RemoteEntities } from './remote-entities.ts';
import type { GameEndpoint, ServerLink } from './server-link.ts';

const CHAT_LINES_KEPT = 200;

export type PlayHandlers = Omit<Handlers<typeof serverMessages>, 'welcome' | 'disconnect'>;

/** All that a client knows of the world that it has joined. It needs no window, so tests play through it too. */
export class GameClient {
  readonly server: ServerLink;
  readonly world: LoadedWorld;
  readonly assets: AssetClient;
  readonly player: LocalPlayer;
  readonly entities = new RemoteEntities();
  readonly chat = signal<readonly ChatLine[]>([]);
  terrainListener: TerrainListener | undefined;
  onEffect: ((effect: Effect) => void) | undefined;
  days: number;
  tickMs = 0;
  readonly #lighter: ColumnLighter;
  readonly #completions: ((lines: string[]) => void)[] = [];
  #columnsReceived = 0;

  constructor(endpoint: GameEndpoint, welcome: Welcome, startLighter: (table: LightTable) => ColumnLighter) {
    let sequence = 0;
    const server: ServerLink = {
      send: (name, body) => endpoint.send(name, body),
      nextSequence: () => ++sequence,
    };
    const behaviors = new BehaviorRegistry(BUILT_IN_MODS, (modId, error) =>
      console.warn(`The mod "${modId}" failed:`, error),
    );
    const world = new LoadedWorld(unpackRegistry(welcome.registry), behaviors);
    this.#lighter = startLighter(world.lightTable);
    const terrain = new ClientTerrain(world, this.#lighter, {
      columnAdded: (column) => this.terrainListener?.columnAdded(column),
      columnRemoved: (column) => this.terrainListener?.columnRemoved(column),
    });
    this.server = server;
    this.world = world;
    this.assets = new AssetClient(welcome.assets, server);
    this.player = new LocalPlayer(
      { server, world, terrain, show: (effect) => this.onEffect?.(effect) },
      welcome,
    );
    this.days = welcome.update.days;
  }

  handlers(): PlayHandlers {
    const { terrain, controls } = this.player;
    return {
      assets: (assets) => this.assets.receive(assets),
      column: (column) => void terrain.addColumn(column).then(() => this.#acknowledgeColumn()),
      forgetColumn: (position) => terrain.forgetColumn(position),
      blockChanges: (changes) => terrain.applyChanges(changes),
      entities: ({ changed, gone }) => this.entities.update(changed, gone, performance.now()),
      update: (update) => {
        ({ days: this.days, tickMs: this.tickMs } = update);
        this.player.reconcile(update);
      },
      look: ({ yaw, pitch }) => controls.look(yaw, pitch),
      chat: (line) => this.addChatLine(line),
      effect: (effect) => this.onEffect?.(effect),
      completions: (lines) => this.#completions.shift()?.(lines),
    };
  }

  addChatLine(line: ChatLine): void {
    this.chat.value = [...this.chat.value, line].slice(-CHAT_LINES_KEPT);
  }

  complete(text: string): Promise<string[]> {
    this.server.send('complete', text);
    return new Promise((resolve) => this.#completions.push(resolve));
  }

  dispose(): void {
    this.#lighter.dispose();
  }

  #acknowledgeColumn(): void {
    const { batch } = COLUMN_FLOW;
    if (++this.#columnsReceived % batch === 0) this.server.send('columnsReceived', batch);
  }
}
