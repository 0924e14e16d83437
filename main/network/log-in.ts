import type { TLSSocket } from 'node:tls';
import { WebSocket } from 'ws';
import type { ByteChannel } from '../../shared/protocol/channel.ts';
import { UserError } from '../user-error.ts';
import type { Identity } from './identity.ts';
import { type LoginAnswer, loginAnswer, loginStatement } from './login.ts';
import { OWN_VERSION } from './own-version.ts';
import { keepAlive, socketChannel } from './socket-channel.ts';

const ANSWER_TIMEOUT_MS = 30_000;
const MAX_MESSAGE_BYTES = 256 * 2 ** 20;

export interface Credentials {
  identity: Identity;
  name: string;
  password: string;
}

/** Over a connection whose certificate the caller has accepted. Unless the answer is a refusal, the channel is the game's. */
export async function logIn(
  stream: TLSSocket,
  { identity, name, password }: Credentials,
): Promise<{ answer: LoginAnswer; channel: ByteChannel }> {
  const signature = identity.sign(loginStatement(stream, stream.getPeerCertificate().fingerprint256));
  const socket = new WebSocket('ws://server/', {
    createConnection: () => stream,
    maxPayload: MAX_MESSAGE_BYTES,
  });
  const outcome = Promise.withResolvers<{ answer: LoginAnswer; channel: ByteChannel }>();
  const fail = (problem: string): void => {
    socket.terminate();
    outcome.reject(new UserError(problem));
  };
  const timer = setTimeout(
    () => fail('The server took the connection and then said nothing. It may be busy: try again.'),
    ANSWER_TIMEOUT_MS,
  );
  const notOurs = (): void =>
    fail('The server did not answer as a Wildstead server does. Check the address and the port.');

  socket.on('error', notOurs).on('close', notOurs);
  socket.on('open', () =>
    socket.send(JSON.stringify({ ...OWN_VERSION, name, password, publicKey: identity.publicKey, signature })),
  );
  socket.once('message', (message: Buffer) => {
    try {
      keepAlive(socket, stream);
      outcome.resolve({
        answer: loginAnswer.parse(JSON.parse(message.toString())),
        channel: socketChannel(socket, stream),
      });
    } catch {
      notOurs();
    }
  });
  return outcome.promise.finally(() => clearTimeout(timer));
}
