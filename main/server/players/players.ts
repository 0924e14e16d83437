import type { Player } from '../../../shared/api/player.ts';
import { motionAt } from '../../../shared/physics/player-motion.ts';
import type { ByteChannel } from '../../../shared/protocol/channel.ts';
import type { SavedPlayer } from '../../savegame/records.ts';
import type { SaveWriter } from '../../savegame/savegame.ts';
import type { ServerContext } from '../server-context.ts';
import { type Arrival, Connection } from './connection.ts';
import { ExploredMaps } from './explored-maps.ts';
import { newPlayer } from './server-player.ts';
import { Session } from './session.ts';
import { freeSpawn, isStranded, openestYaw } from './spawn.ts';

export const OWNER_ID = 'owner';

/** Who is connected, and their way in and out. */
export class Players {
  /** Somebody came or went. */
  onChanged?: () => void;
  readonly maps = new ExploredMaps(() => this.#context.savegame);
  readonly #context: ServerContext;
  readonly #connections = new Map<Connection, Session | undefined>();
  /** Those who left since the last save. They are saved with everything else, in one transaction. */
  readonly #departed = new Map<string, SavedPlayer>();

  constructor(context: ServerContext) {
    this.#context = context;
  }

  sessions(): Session[] {
    return [...this.#connections.values()].filter((session) => session !== undefined);
  }

  apis(): Player[] {
    return this.sessions().map(({ player }) => player.api);
  }

  /** Of everyone who has played in this world. */
  knownIds(): string[] {
    const here = this.sessions().map(({ player }) => player.id);
    return [...new Set([...here, ...this.#departed.keys(), ...this.#context.savegame.playerIds()])];
  }

  stateOf(id: string): SavedPlayer | undefined {
    const here = this.sessions().find(({ player }) => player.id === id);
    return here?.player.state ?? this.#departed.get(id) ?? this.#context.savegame.player(id);
  }

  changeAll(change: (player: SavedPlayer) => boolean): void {
    const here = new Set(this.sessions().map(({ player }) => player.id));
    for (const id of this.knownIds()) {
      const state = this.stateOf(id);
      if (state && change(state) && !here.has(id)) this.#departed.set(id, state);
    }
  }

  /** Sends those whose dimension has gone with its mod back to the spawn. */
  async rescueStranded(): Promise<void> {
    const { world } = this.#context;
    for (const { player } of this.sessions())
      if (isStranded(world, player.state.motion)) player.api.teleport(await freeSpawn(world));
  }

  /** A player who is here already gives way to their own new connection, unless they are at the hosting computer. */
  refusalOf(uid: string, name: string): string | undefined {
    const sessions = this.sessions();
    if (sessions.some(({ connection: { arrival } }) => arrival.isOwner && arrival.uid === uid))
      return 'You are playing in this world already, on the computer that hosts it.';
    return this.#context.accounts.refusalOf(
      uid,
      name,
      sessions.filter(({ player }) => player.uid !== uid).length,
    );
  }

  connect(channel: ByteChannel, arrival: Arrival): void {
    this.drop(arrival.uid, 'You joined from somewhere else.');
    const connection: Connection = new Connection(channel, arrival, {
      hello: (name) => this.#join(connection, name),
      readAssets: (hashes) => this.#context.mods.readAssets(hashes),
      ended: (reason) => this.#leave(connection, reason),
    });
    this.#connections.set(connection, undefined);
    connection.listen();
  }

  /** Ends that guest's connection, if they have one. */
  drop(uid: string, reason: string): void {
    for (const connection of this.#connections.keys())
      if (connection.arrival.uid === uid && !connection.arrival.isOwner) connection.drop(reason);
  }

  /** Tells everyone who is playing, and as what. */
  sendList(): void {
    const sessions = this.sessions();
    const list = sessions.map(({ player, connection }) => ({
      name: player.state.name,
      role: connection.arrival.isOwner ? 'host' : this.#context.accounts.roleOf(player.uid),
    }));
    for (const { connection } of sessions) connection.send('players', list);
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
    this.maps.write(writer);
  }

  markSaved(): void {
    this.#departed.clear();
    this.maps.markSaved();
  }

  async #join(connection: Connection, name: string): Promise<void> {
    const { world, savegame, events, accounts, mods } = this.#context;
    const { uid, isOwner } = connection.arrival;
    const id = isOwner || uid === world.state.ownerUid ? OWNER_ID : uid;
    const known = this.#departed.get(id) ?? savegame.player(id);
    const saved = known ? { ...known, name } : newPlayer(name, await freeSpawn(world), world.state.playstyle);
    if (!known) saved.yaw = await openestYaw(world, saved.motion);
    if (isStranded(world, saved.motion)) saved.motion = motionAt(await freeSpawn(world));
    await world.api.withArea(saved.motion, saved.motion, () => {
      if (connection.isEnded) return;
      // Only now, since others may have joined while the terrain loaded.
      const refusal = isOwner ? undefined : this.refusalOf(uid, name);
      if (refusal) return connection.drop(refusal);
      if ((accounts.uidNamed(name) ?? uid) === uid) accounts.change(uid, { name });
      this.announce('info', `${name} joined.`);
      // The structure that they were on may have been set down meanwhile.
      if (isStranded(world, saved.motion)) saved.motion = (this.stateOf(id) ?? saved).motion;
      const session = new Session(this.#context, connection, id, saved);
      this.#connections.set(connection, session);
      connection.play(session.handlers());
      session.welcome();
      events.emit('playerJoined', { player: session.player.api });
      // So that the player has their abilities before their first step.
      session.sendChanges([], []);
      this.sendList();
      this.onChanged?.();
      if (!isOwner) return;
      for (const text of this.#context.notes) connection.send('chat', { kind: 'info', text });
      for (const text of mods.notices) connection.send('chat', { kind: 'error', text });
    });
  }

  #leave(connection: Connection, reason: string | undefined): void {
    const session = this.#connections.get(connection);
    this.#connections.delete(connection);
    if (!session) return;
    const { id, state } = session.player;
    session.terrain.stop();
    session.player.dialog.close();

    this.#context.events.emit('playerLeft', { player: session.player.api });
    this.#departed.set(id, state);
    this.announce('info', `${state.name} left.`);
    if (reason) this.#context.log(`${state.name} was told: ${reason}`);
    this.sendList();
    this.onChanged?.();
  }
}
