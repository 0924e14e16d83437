import { hash, timingSafeEqual } from 'node:crypto';
import type { TLSSocket } from 'node:tls';
import type { WebSocket } from 'ws';
import type { z } from '../../shared/protocol/zod.ts';
import { isSignedBy, uidOf } from '../network/identity.ts';
import { type LoginAnswer, login, loginStatement, loginVersion, versionMismatch } from '../network/login.ts';
import { OWN_VERSION } from '../network/own-version.ts';
import { keepAlive, socketChannel } from '../network/socket-channel.ts';
import type { WorldServer } from '../server/world-server.ts';
import type { ServerConfig } from './server-config.ts';

const LOGIN_TIMEOUT_MS = 10_000;
const MAX_BACKLOG_BYTES = 64 * 2 ** 20;
const WRONG_PASSWORDS = { allowed: 10, forgottenAfterMs: 60_000 };

type Refusal = Extract<LoginAnswer, { refusal: string }>;

/** Learns who a new connection is, and hands it to the world or tells it why not. */
export class Doorkeeper {
  readonly #server: WorldServer;
  readonly #config: ServerConfig;
  readonly #fingerprint: string;
  /** By address. */
  readonly #wrongPasswords = new Map<string, number>();

  constructor(server: WorldServer, config: ServerConfig, fingerprint: string) {
    this.#server = server;
    this.#config = config;
    this.#fingerprint = fingerprint;
  }

  greet(socket: WebSocket, stream: TLSSocket): void {
    const timer = setTimeout(() => socket.terminate(), LOGIN_TIMEOUT_MS).unref();
    // The socket closes by itself, with a code that names the fault.
    socket.on('error', () => {});
    socket.once('message', (message: Buffer) => {
      const verdict = this.#judge(message, stream);
      if ('refusal' in verdict) {
        this.#server.log(`Refused ${stream.remoteAddress}: ${verdict.refusal}`);
        socket.send(JSON.stringify(verdict));
        return socket.close();
      }
      clearTimeout(timer);
      keepAlive(socket, stream);
      const downloads = this.#server.mods.bundle().hash;
      socket.send(JSON.stringify({ downloads, serverName: this.#config.name } satisfies LoginAnswer));
      this.#server.connect(socketChannel(socket, stream, MAX_BACKLOG_BYTES), {
        isOwner: false,
        uid: verdict.uid,
        downloads,
      });
    });
  }

  #judge(message: Buffer, stream: TLSSocket): Refusal | { uid: string } {
    let given: z.infer<typeof login>;
    try {
      const json: unknown = JSON.parse(message.toString());
      const mismatch = versionMismatch(OWN_VERSION, loginVersion.parse(json));
      if (mismatch) return { refusal: mismatch };
      given = login.parse(json);
      if (!isSignedBy(given.publicKey, loginStatement(stream, this.#fingerprint), given.signature))
        return {
          refusal:
            'Your login was not signed for this server. Something between you and it may be listening in.',
        };
    } catch {
      return { refusal: 'The login could not be read. Check that your name has 1 to 32 visible characters.' };
    }
    const uid = uidOf(given.publicKey);
    const refusal = this.#checkPassword(given.password, String(stream.remoteAddress));
    if (refusal) return refusal;
    const reason = this.#server.players.refusalOf(uid, given.name);
    return reason === undefined ? { uid } : { refusal: reason };
  }

  #checkPassword(given: string, address: string): Refusal | undefined {
    const { password } = this.#config;
    if (password === '') return undefined;
    if (given === '') return { refusal: 'This server needs a password.', wantsPassword: true };
    const wrong = this.#wrongPasswords.get(address) ?? 0;
    if (wrong >= WRONG_PASSWORDS.allowed)
      return { refusal: 'Too many wrong passwords came from your address. Wait a minute.' };
    const digest = (text: string): Buffer => hash('sha256', text.normalize(), 'buffer');
    if (timingSafeEqual(digest(given), digest(password))) return undefined;
    if (wrong === 0)
      setTimeout(() => this.#wrongPasswords.delete(address), WRONG_PASSWORDS.forgottenAfterMs).unref();
    this.#wrongPasswords.set(address, wrong + 1);
    return { refusal: 'That password is wrong.', wantsPassword: true };
  }
}
