import { randomBytes } from 'node:crypto';
import { foldName } from '../../shared/protocol/player-name.ts';
import { isSignedBy, uidOf } from '../network/identity.ts';
import type { MasterDatabase } from './database.ts';
import { type NameClaim, claimStatement } from './protocol.ts';
import { Refusal } from './refusal.ts';

const CHALLENGE = { bytes: 24, lifeMs: 60_000, maxOpen: 10_000 };

/** Which key has which name: first come, and one name a key. */
export class NameRegistry {
  readonly #now: () => number;
  readonly #sql;
  /** Challenge to when it ends, oldest first. A restart forgets them all, so none is ever good twice. */
  readonly #challenges = new Map<string, number>();

  constructor(database: MasterDatabase, now: () => number) {
    this.#now = now;
    this.#sql = {
      uidOf: database.prepare<[string], string>('SELECT uid FROM names WHERE folded = ?').pluck(),
      nameOf: database.prepare<[string], string>('SELECT name FROM names WHERE uid = ?').pluck(),
      set: database.prepare('INSERT OR REPLACE INTO names VALUES (?, ?, ?)'),
    };
  }

  challenge(): string {
    const challenge = randomBytes(CHALLENGE.bytes).toString('base64url');
    this.#challenges.set(challenge, this.#now() + CHALLENGE.lifeMs);
    const [oldest] = this.#challenges.keys();
    if (this.#challenges.size > CHALLENGE.maxOpen) this.#challenges.delete(oldest);
    return challenge;
  }

  /** Gives the claimant's uid. */
  claim({ name, publicKey, challenge, signature }: NameClaim): string {
    const endsMs = this.#challenges.get(challenge) ?? -Infinity;
    this.#challenges.delete(challenge);
    if (this.#now() >= endsMs) throw new Refusal(403, 'That challenge is used or too old. Try again.');
    if (!isSignedBy(publicKey, claimStatement(name, challenge), signature))
      throw new Refusal(403, 'The signature is not by that key for that name. Sign the claim again.');
    const [uid, folded] = [uidOf(publicKey), foldName(name)];
    if (folded === '') throw new Refusal(400, 'That name shows as blank. Choose another.');
    if ((this.uidOf(name) ?? uid) !== uid)
      throw new Refusal(409, 'Another player has that name. Choose another.', 'taken');
    this.#sql.set.run(uid, folded, name);
    return uid;
  }

  uidOf(name: string): string | undefined {
    return this.#sql.uidOf.get(foldName(name));
  }

  nameOf(uid: string): string | undefined {
    return this.#sql.nameOf.get(uid);
  }
}
