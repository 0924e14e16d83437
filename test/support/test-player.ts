import { connect } from '../../renderer/game/connect.ts';
import { eyeOf } from '../../shared/physics/player-motion.ts';
import { lightColumn } from '../../shared/voxel/light/column-light.ts';

const inThisThread = (table) => ({
  light: async (chunks) => lightColumn(chunks, table),
  setTable() {},
  dispose() {},
});

/** The real client, without a window. `game` supplies the passing of time. */
export class TestPlayer {
  lostReason;
  effects = [];

  static async join(game, channel, name, viewDistance = 32, isGuest = false) {
    const connection = connect(channel, name, inThisThread, isGuest);
    const refused = connection.lost.then((reason) => new Error(reason));
    const client = await Promise.race([connection.client, refused]);
    if (client instanceof Error) throw client;
    await client.start();
    client.server.send('setViewDistance', viewDistance);
    client.server.send('setPaused', false);
    return new TestPlayer(game, connection, client);
  }

  constructor(game, connection, client) {
    this.game = game;
    this.connection = connection;
    this.client = client;
    this.local = client.player;
    client.onEffect = (effect) => this.effects.push(effect);
    void connection.lost.then((reason) => (this.lostReason = reason));
  }

  get motion() {
    return this.local.movement.motion;
  }

  get slots() {
    return this.local.inventory.slots.value;
  }

  get state() {
    return this.local.state.value;
  }

  get health() {
    return this.state.meters.health.value;
  }

  get chat() {
    return this.client.chat.value.map(({ text }) => text);
  }

  get dialog() {
    return this.local.inventory.state.value.dialog;
  }

  /** As this client sees it. */
  blockAt(x, y, z) {
    return this.client.world.blockAt({ x, y, z, dimension: 0 }).code;
  }

  count(path, inventories = ['hotbar', 'backpack', 'grid', 'cursor']) {
    return inventories
      .flatMap((name) => this.slots[name])
      .reduce((sum, stack) => sum + (stack?.code === `game:${path}` ? stack.count : 0), 0);
  }

  /** Returns the server's next chat line. */
  async say(text) {
    const before = this.client.chat.value;
    this.client.server.send('say', text);
    await this.game.waitFor(() => this.client.chat.value !== before);
    await this.game.tick();
    return this.client.chat.value.at(-1).text;
  }

  async goTo(x, y, z) {
    const session = this.game.server.players.sessions().find(({ player }) => player.state.name === this.name);
    session.player.api.teleport({ x, y, z, dimension: 0 });
    await this.game.tick();
    await this.game.waitFor(() => this.client.world.isLoadedAround({ x, y, z, dimension: 0 }, 16));
    await this.game.tick(2);
  }

  lookAt(x, y, z) {
    const eye = eyeOf(this.motion);
    const [east, up, south] = [x - eye.x, y - eye.y, z - eye.z];
    this.local.controls.look(Math.atan2(east, south), Math.atan2(up, Math.hypot(east, south)));
  }

  async hold(controls, ticks) {
    for (const control of controls) this.local.controls.set(control, true, this.game.nowMs);
    await this.game.tick(ticks);
    for (const control of controls) this.local.controls.set(control, false, this.game.nowMs);
  }

  /** A right click on that point. */
  async use(x, y, z) {
    await this.game.tick();
    this.lookAt(x, y, z);
    await this.hold(['use'], 1);
    await this.game.tick();
  }

  /** Returns the ticks that it took, or Infinity. */
  async mine(x, y, z, patience = 200, cellY = y) {
    await this.game.tick();
    this.lookAt(x + 0.5, y + 0.5, z + 0.5);
    this.local.controls.set('attack', true, this.game.nowMs);
    let ticks = 0;
    while (this.blockAt(x, cellY, z) !== 'game:air' && ticks++ < patience) await this.game.tick();
    this.local.controls.set('attack', false, this.game.nowMs);
    return ticks > patience ? Infinity : ticks;
  }

  act(type, inventory, index, rest = {}) {
    this.local.act({ type, slot: { inventory, index }, ...rest });
  }
}
