import { type Signal, signal } from '@preact/signals';
import { langAsset } from '../../shared/content/codes.ts';
import { Lang } from '../../shared/content/lang.ts';
import { frozen } from '../../shared/modding/plain-data.ts';
import type { Effect } from '../../shared/protocol/effect.ts';
import type { Body, Handlers } from '../../shared/protocol/endpoint.ts';
import {
  COLUMN_FLOW,
  type Downloads,
  type Timings,
  type Welcome,
  type serverMessages,
} from '../../shared/protocol/game-messages.ts';
import { unpackRegistry } from '../../shared/protocol/packed-registry.ts';
import type { Conditions } from '../../shared/rules/conditions.ts';
import { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { describeStack, lookOf, ownNameOf } from '../../shared/rules/stack-rules.ts';
import type { ColumnPosition, Position } from '../../shared/voxel/coordinates.ts';
import type { LightTable } from '../../shared/voxel/light/light-table.ts';
import { ClientHandbook } from '../mods/client-handbook.ts';
import { ClientMods } from '../mods/client-mods.ts';
import { AssetClient } from './asset-client.ts';
import type { ClientContent } from './client-content.ts';
import { ClientTerrain, type TerrainListener } from './client-terrain.ts';
import type { ColumnLighter } from './column-lighter.ts';
import { FarTileStore } from './far-tile-store.ts';
import type { ChatLine, Game } from './game.ts';
import { LocalPlayer } from './local-player.ts';
import { PlayerMap } from './map/player-map.ts';
import { RemoteEntities } from './remote-entities.ts';
import { RemoteStructures } from './remote-structures.ts';
import type { GameEndpoint, ServerLink } from './server-link.ts';

const CHAT_LINES_KEPT = 200;

export type PlayHandlers = Omit<Handlers<typeof serverMessages>, 'downloads' | 'welcome' | 'disconnect'>;

export interface GameClientOptions {
  startLighter(table: LightTable): ColumnLighter;
  /** If not, it ends the connection. */
  mayRun(offer: Pick<Downloads, 'code'>): boolean;
  /** Ends the connection. */
  fail(reason: string): void;
}

/** All that a client knows of the world that it has joined. It needs no window, so tests play through it too. */
export class GameClient {
  readonly server: ServerLink;
  readonly world: LoadedWorld;
  readonly player: LocalPlayer;
  readonly map: PlayerMap;
  readonly mods: ClientMods;
  readonly entities = new RemoteEntities();
  readonly structures: RemoteStructures;
  readonly farTiles = new FarTileStore((place) => this.server.send('requestFarTile', place));
  readonly chat = signal<readonly ChatLine[]>([]);
  readonly players: Signal<Game['players']['value']> = signal([]);
  /** It has its text once `start` is done, and is replaced when a reload changes it. */
  readonly content: Signal<ClientContent>;
  /** Replaced whenever the mods start. */
  readonly handbook: Signal<ClientHandbook>;
  terrainListener: TerrainListener | undefined;
  onEffect: ((effect: Effect) => void) | undefined;
  isServerReloading = false;
  days: number;
  conditions: Conditions;
  timings: Timings;
  readonly #mayRun: GameClientOptions['mayRun'];
  readonly #assets: AssetClient;
  readonly #lighter: ColumnLighter;
  readonly #completions: ((lines: string[]) => void)[] = [];
  #columnsReceived = 0;
  #language = 'en';

  constructor(
    endpoint: GameEndpoint,
    welcome: Welcome & Downloads,
    { startLighter, mayRun, fail }: GameClientOptions,
  ) {
    this.#mayRun = mayRun;
    ({ days: this.days, timings: this.timings } = welcome.update);
    this.conditions = frozen(welcome.update.conditions);
    let sequence = 0;
    const server = (this.server = { send: endpoint.send.bind(endpoint), nextSequence: () => ++sequence });
    const registry = unpackRegistry(welcome.registry);
    this.mods = new ClientMods((text) => this.addChatLine({ kind: 'error', text }), fail);
    const world = (this.world = new LoadedWorld(registry, this.mods.load(welcome.code, registry), this));
    this.structures = new RemoteStructures(world.spaces);
    this.structures.update(welcome.structures, performance.now());
    this.#lighter = startLighter(world.lightTable);
    this.#assets = new AssetClient(welcome.assets, (hashes) => server.send('requestAssets', hashes));
    this.map = new PlayerMap(server, welcome.marks);
    const terrain = new ClientTerrain(world, this.#lighter, {
      columnAdded: (...change) => this.terrainListener?.columnAdded(...change),
      columnRemoved: (...change) => this.terrainListener?.columnRemoved(...change),
    });
    this.player = new LocalPlayer(
      { server, world, terrain, entities: this.entities, show: (effect) => this.#show(effect) },
      welcome,
    );
    this.content = signal(this.#contentWith(new Lang({})));
    this.handbook = signal(new ClientHandbook(world, new Lang({})));
  }

  /** The id of the dimension that the player is in, or that is around the structure which they are on. */
  get dimension(): number {
    return this.world.spaces.outside(this.player.movement.motion).dimension;
  }

  /** Fetches the text, in English where the language lacks it, and starts the mods. */
  async start(language = this.#language): Promise<void> {
    this.#language = language;
    const [english, own] = await Promise.all(
      [...new Set(['en', language])].map((locale) => this.#readLang(locale)),
    );
    const fallback = new Lang(english ?? {});
    this.content.value = this.#contentWith(own ? new Lang(own, fallback, language.split('-')[0]) : fallback);
    this.#startMods();
  }

  tick(): void {
    this.mods.tick();
    this.handbook.peek().tick();
    this.player.tick();
  }

  handlers(): PlayHandlers {
    const { terrain, controls, movement, pickUps } = this.player;
    return {
      assets: (assets) => this.#assets.receive(assets),
      column: (column) => void terrain.addColumn(column).then(() => this.#columnArrived(column.position)),
      forgetColumn: (position) => terrain.forgetColumn(position),
      farTile: (tile) => this.farTiles.receive(tile),
      blockChanges: (changes) => {
        terrain.applyChanges(changes);
        this.map.columnChanged(changes.column);
      },
      entities: (changes) => {
        const distanceTo = (position: Position): number =>
          this.world.spaces.distance(position, movement.motion);
        pickUps.vanished(this.entities.withIds(changes.gone), distanceTo);
        this.entities.update(changes, performance.now());
      },
      mapSheet: (sheet) => this.map.receive(sheet),
      deathPlace: (place) => (this.map.deathPlace.value = place),
      update: (update) => {
        ({ days: this.days, timings: this.timings } = update);
        if (update.conditions) this.conditions = frozen(update.conditions);
        this.player.reconcile(update);
      },
      look: ({ yaw, pitch }) => controls.look(yaw, pitch),
      chat: (line) => this.addChatLine(line),
      phrase: (phrase) =>
        this.addChatLine({ kind: 'info', text: this.content.peek().lang.translate(phrase) }),
      effect: (effect) => this.#show(effect),
      structures: (changes) => this.structures.update(changes, performance.now()),
      completions: (lines) => this.#completions.shift()?.(lines),
      modMessage: (message) => this.mods.receive(message),
      reload: (reload) => this.#mayRun(reload) && this.#reload(reload),
      reloading: (isReloading) => (this.isServerReloading = isReloading),
      players: (players) => (this.players.value = players),
    };
  }

  addChatLine(line: ChatLine): void {
    this.chat.value = [...this.chat.peek(), line].slice(-CHAT_LINES_KEPT);
  }

  complete(text: string): Promise<string[]> {
    this.server.send('complete', text);
    return new Promise((resolve) => this.#completions.push(resolve));
  }

  dispose(): void {
    this.mods.dispose();
    this.#lighter.dispose();
  }

  #reload({ registry: packed, assets, code }: Body<typeof serverMessages, 'reload'>): void {
    const registry = packed ? unpackRegistry(packed) : this.world.registry;
    this.world.replaceContent(registry, this.mods.load(code, registry));
    if (!packed) return this.#startMods();
    this.#lighter.setTable(this.world.lightTable);
    this.#assets.setManifest(assets);
    this.farTiles.askAgain();
    // The view knows nothing of the new blocks, so it hears of no more terrain until it has been replaced.
    this.terrainListener = undefined;
    void this.start();
  }

  async #readLang(locale: string): Promise<Record<string, string> | undefined> {
    const bytes = await this.#assets.read(langAsset(locale));
    return bytes && (JSON.parse(new TextDecoder().decode(bytes)) as Record<string, string>);
  }

  #show(effect: Effect): void {
    this.onEffect?.(
      effect.position ? { ...effect, position: this.world.spaces.outside(effect.position) } : effect,
    );
  }

  #startMods(): void {
    const unmet = (): string[] => this.player.inventory.state.peek().unmet;
    this.mods.start(this, new ClientHandbook(this.world, this.content.peek().lang, unmet));
  }

  #contentWith(lang: Lang): ClientContent {
    const { world } = this;
    return {
      registry: world.registry,
      assets: this.#assets,
      lang,
      lookOf: (block, data) => lookOf(world, block, data),
      nameOf(stack) {
        const own = ownNameOf(world, stack);
        return own ? lang.translate(own) : lang.nameOf(world.registry.typeOf(stack));
      },
      describe: (stack) => describeStack(world, stack).map((line) => lang.translate(line)),
    };
  }

  #columnArrived(position: ColumnPosition): void {
    this.map.columnArrived(position);
    const { batch } = COLUMN_FLOW;
    if (++this.#columnsReceived % batch === 0) this.server.send('columnsReceived', batch);
  }
}
