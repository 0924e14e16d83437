import type { Player } from '../../../shared/api/player.ts';
import type { ByteChannel } from '../../../shared/protocol/channel.ts';
import type { SavedPlayer } from '../../savegame/records.ts';
import type { SaveWriter } from '../../savegame/savegame.ts';
import { UserError } from '../../user-error.ts';
import type { ServerContext } from '../server-context.ts';
import { Connection } from './connection.ts';
import { newPlayer } from './server-player.ts';
import { Session } from './session.ts';
import { freeSpawn, openestYaw } from './spawn.ts';

const OWNER_ID = 'owner';

/** Who is connected, and their way in and out. */
export class Players {
  readonly #context: ServerContext;
  readonly #connections = new Map<Connection, { id?: string; session?: Session }>();
  /** Those who left since the last save. They are saved with everything else, in one transaction. */
  readonly #departed = new Map<string, SavedPlayer>();

  constructor(context: ServerContext) {
    this.#context = context;
  }

  sessions(): Session[] {
    return [...this.#connections.values()].flatMap(({ session }) => session ?? []);
  }

  apis(): Player[] {
    return this.sessions().map(({ player }) => player.api);
  }

  connect(channel: ByteChannel, isOwner: boolean): void {
    const connection: Connection = new Connection(channel, isOwner, {
      hello: (name) => this.#join(connection, name),
      ended: (reason) => this.#leave(connection, reason),
    });
    this.#connections.set(connection, {});
    connection.listen();
  }

  allowOneTick(): void {
    for (const connection of this.#connections.keys()) connection.allowOneTick();
  }

  announce(kind: 'chat' | 'info' | 'error', text: string): void {
    this.#context.log(text);
    for (const { connection } of this.sessions()) connection.send('chat', { kind, text });
  }

  tellOperators(text: string, kind: 'info' | 'error' = 'error'): void {
    for (const { player } of this.sessions()) if (player.isOperator) player.send('chat', { kind, text });
  }

  dropAll(reason: string): void {
    for (const connection of this.#connections.keys()) connection.drop(reason);
  }

  write(writer: SaveWriter): void {
    for (const [id, state] of this.#departed) writer.player(id, state);
    for (const { player } of this.sessions()) writer.player(player.id, player.state);
  }

  markSaved(): void {
    this.#departed.clear();
  }

  async #join(connection: Connection, name: string): Promise<void> {
    const { world, savegame, events, log, mods } = this.#context;
    const id = connection.isOwner ? OWNER_ID : `guest:${name.toLowerCase()}`;
    if ([...this.#connections.values()].some((other) => other.id === id)) {
      throw new UserError(`${name} is already playing here.`);
    }
    this.#connections.set(connection, { id });

    const known = this.#departed.get(id) ?? savegame.player(id);
    const saved = known ? { ...known, name } : newPlayer(name, await freeSpawn(world), world.state.playstyle);
    if (!known) saved.yaw = await openestYaw(world, saved.motion);
    await world.api.withArea(saved.motion, saved.motion, () => {
      if (connection.isEnded) return;
      const session = new Session(this.#context, connection, id, saved);
      this.#connections.set(connection, { id, session });
      connection.play(session.handlers());
      session.welcome();
      events.emit('playerJoined', { player: session.player.api });
      // So that the player has their abilities before their first step.
      session.sendChanges([], []);
      log(`${name} joined.`);
      if (!connection.isOwner) return;
      for (const text of this.#context.notes) connection.send('chat', { kind: 'info', text });
      for (const text of mods.notices) connection.send('chat', { kind: 'error', text });
    });
  }

  #leave(connection: Connection, reason: string | undefined): void {
    const session = this.#connections.get(connection)?.session;
    this.#connections.delete(connection);
    if (!session) return;
    const { id, state } = session.player;
    session.terrain.stop();
    session.player.dialog.close();
    this.#context.events.emit('playerLeft', { player: session.player.api });
    this.#departed.set(id, state);
    this.#context.log(`${state.name} left${reason ? `: ${reason}` : '.'}`);
  }
}
