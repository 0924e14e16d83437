import type { Statement } from 'better-sqlite3';
import { hash, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Caller } from './caller.ts';
import type { MasterDatabase } from './database.ts';
import type { Registration } from './protocol.ts';
import { Refusal } from './refusal.ts';

const HIDE_AFTER_MS = 6 * 60_000;
const FORGET_AFTER_MS = 10 * 60_000;
const TOKEN_BYTES = 32;
const MIB = 2 ** 20;
const LIMITS = { serversPerNetwork: 100, bytesPerNetwork: MIB, bytes: 64 * MIB };

interface Snapshot {
  json: Buffer<ArrayBuffer>;
  gzipped?: Promise<Buffer<ArrayBuffer>>;
  /** When its oldest entry is hidden. */
  validUntilMs: number;
}

/** Only hashes are stored, so that a copy of the database unlists nobody. */
const hashOf = (token: string): string => hash('sha256', token, 'base64');

/** The registered servers. Each is stored as its JSON, less `players`, so that listing parses nothing. */
export class ServerList {
  readonly #now: () => number;
  readonly #sql;
  #bytes: number;
  #snapshot?: Snapshot;

  constructor(database: MasterDatabase, now: () => number) {
    const deleting = (condition: string): Statement<[string | number], number> =>
      database
        .prepare<[string | number], number>(
          `DELETE FROM servers WHERE ${condition} RETURNING octet_length(listing)`,
        )
        .pluck();
    this.#now = now;
    this.#sql = {
      insert: database.prepare('INSERT INTO servers VALUES (?, ?, ?, 0, ?, ?)'),
      touch: database.prepare('UPDATE servers SET players = ?, seen_ms = ? WHERE token_hash = ?'),
      find: database.prepare<[string], { players: number; seenMs: number }>(
        'SELECT players, seen_ms AS seenMs FROM servers WHERE token_hash = ?',
      ),
      others: database.prepare<[string, string], { count: number; bytes: number }>(
        'SELECT count(*) AS count, total(octet_length(listing)) AS bytes FROM servers WHERE network = ? AND endpoint != ?',
      ),
      sizeAt: database
        .prepare<[string], number>('SELECT octet_length(listing) FROM servers WHERE endpoint = ?')
        .pluck(),
      shown: database.prepare<[number], { json: Buffer | null; oldestMs: number | null }>(
        `SELECT CAST(group_concat('{"players":' || players || ',' || substr(listing, 2)) AS BLOB) AS json,
           min(seen_ms) AS oldestMs FROM servers NOT INDEXED WHERE seen_ms > ?`,
      ),
      deleteByToken: deleting('token_hash = ?'),
      deleteByEndpoint: deleting('endpoint = ?'),
      deleteOlder: deleting('seen_ms <= ?'),
    };
    this.#bytes = Number(database.prepare('SELECT total(octet_length(listing)) FROM servers').pluck().get());
  }

  /** Gives the token. It replaces the entry for the same address and port, as left by a server that crashed. */
  register({ address, network, isLocal }: Caller, server: Registration): string {
    this.#delete(this.#sql.deleteOlder, this.#now() - FORGET_AFTER_MS);
    const endpoint = `${address.includes(':') ? `[${address}]` : address}:${server.port}`;
    const listing = JSON.stringify({
      serverName: server.name,
      serverIP: endpoint,
      playstyle: server.playstyle,
      mods: server.Mods ?? [],
      maxPlayers: String(server.maxPlayers),
      gameVersion: server.gameVersion,
      hasPassword: server.hasPassword,
      whitelisted: server.whitelisted,
      gameDescription: server.gameDescription ?? null,
    });
    const bytes = Buffer.byteLength(listing);
    if (!isLocal) this.#requireShare(network, endpoint, bytes);
    if (this.#bytes - (this.#sql.sizeAt.get(endpoint) ?? 0) + bytes > LIMITS.bytes)
      throw new Refusal(503, `The list is at its limit of ${LIMITS.bytes / MIB} MiB. Try again later.`);

    const token = randomBytes(TOKEN_BYTES).toString('base64');
    this.#delete(this.#sql.deleteByEndpoint, endpoint);
    this.#sql.insert.run(hashOf(token), endpoint, network, this.#now(), listing);
    this.#bytes += bytes;
    this.#snapshot = undefined;
    return token;
  }

  /** False if the token is unknown or has expired. */
  heartbeat(token: string, players: number): boolean {
    const [tokenHash, now] = [hashOf(token), this.#now()];
    const entry = this.#sql.find.get(tokenHash);
    if (!entry || now - entry.seenMs >= FORGET_AFTER_MS) return false;
    this.#sql.touch.run(players, now, tokenHash);
    if (players !== entry.players || now - entry.seenMs >= HIDE_AFTER_MS) this.#snapshot = undefined;
    return true;
  }

  unregister(token: string): void {
    this.#delete(this.#sql.deleteByToken, hashOf(token));
  }

  /** The whole reply to `list`. */
  json(): Buffer<ArrayBuffer> {
    return this.#current().json;
  }

  gzipped(): Promise<Buffer<ArrayBuffer>> {
    const snapshot = this.#current();
    return (snapshot.gzipped ??= promisify(gzip)(snapshot.json, { level: 1, chunkSize: MIB / 4 }));
  }

  #current(): Snapshot {
    const now = this.#now();
    if (this.#snapshot && now < this.#snapshot.validUntilMs) return this.#snapshot;
    const { json, oldestMs } = this.#sql.shown.get(now - HIDE_AFTER_MS) ?? {};
    return (this.#snapshot = {
      json: Buffer.concat([Buffer.from('{"status":"ok","data":['), json ?? Buffer.of(), Buffer.from(']}')]),
      validUntilMs: (oldestMs ?? Infinity) + HIDE_AFTER_MS,
    });
  }

  #requireShare(network: string, endpoint: string, addedBytes: number): void {
    const { count = 0, bytes = 0 } = this.#sql.others.get(network, endpoint) ?? {};
    if (count < LIMITS.serversPerNetwork && bytes + addedBytes <= LIMITS.bytesPerNetwork) return;
    throw new Refusal(
      403,
      `One address may list ${LIMITS.serversPerNetwork} servers, of ${LIMITS.bytesPerNetwork / MIB} MiB in all. Stop one, or shorten their descriptions.`,
    );
  }

  #delete(statement: Statement<[string | number], number>, key: string | number): void {
    for (const bytes of statement.all(key)) {
      this.#bytes -= bytes;
      this.#snapshot = undefined;
    }
  }
}
