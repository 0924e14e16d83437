import {
  type KeyObject,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  hash,
  sign,
  verify,
} from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../shared/content/decode-text.ts';
import { messageOf } from '../../shared/errors.ts';
import { writeSecret } from '../text-files.ts';
import { UserError } from '../user-error.ts';

/** 18 bytes make 24 base64 characters, as ids have in the player look-ups. */
const UID_BYTES = 18;

/** A player: an Ed25519 key. Whoever has it is that player. */
export class Identity {
  /** The raw 32 bytes, in base64url. */
  readonly publicKey: string;
  readonly uid: string;
  readonly #key: KeyObject;

  constructor(key = generateKeyPairSync('ed25519').privateKey) {
    if (key.asymmetricKeyType !== 'ed25519') throw new Error('it is not an Ed25519 key');
    this.#key = key;
    this.publicKey = String(createPublicKey(key).export({ format: 'jwk' }).x);
    this.uid = uidOf(this.publicKey);
  }

  /** Reads `<data>/player-key.pem`, and makes it if it is not there. */
  static load(dataDir: string): Identity {
    const file = join(dataDir, 'player-key.pem');
    if (!existsSync(file))
      writeSecret(file, String(new Identity().#key.export({ format: 'pem', type: 'pkcs8' })));
    try {
      return new Identity(createPrivateKey(decodeText(readFileSync(file))));
    } catch (error) {
      throw new UserError(
        `${file} cannot be read: ${messageOf(error)}. Restore it from a copy. If you delete it, you become a new player on every server.`,
      );
    }
  }

  /** In base64url. A statement starts with its purpose, so that a signature is good for nothing else. */
  sign(statement: readonly string[]): string {
    return sign(null, Buffer.from(JSON.stringify(statement)), this.#key).toString('base64url');
  }
}

export function uidOf(publicKey: string): string {
  return hash('sha256', Buffer.from(publicKey, 'base64url'), 'buffer')
    .subarray(0, UID_BYTES)
    .toString('base64');
}

export function isUid(text: string): boolean {
  return /^[A-Za-z\d+/]{24}$/.test(text);
}

export function isSignedBy(publicKey: string, statement: readonly string[], signature: string): boolean {
  try {
    const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x: publicKey } });
    return verify(null, Buffer.from(JSON.stringify(statement)), key, Buffer.from(signature, 'base64url'));
  } catch {
    return false;
  }
}
