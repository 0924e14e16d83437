import { dial, parseAddress } from '../../main/network/dial.ts';
import { Identity } from '../../main/network/identity.ts';
import { logIn } from '../../main/network/log-in.ts';
import { Endpoint } from '../../shared/protocol/endpoint.ts';
import { PROTOCOL_VERSION, clientMessages, serverMessages } from '../../shared/protocol/game-messages.ts';

/** Joins, and stands there until the server stops, so that it has a player to count. */
export async function visit(address: string, name: string) {
  const { socket } = await dial(parseAddress(address));
  const { channel } = await logIn(socket, { identity: new Identity(), name, password: '' });
  const endpoint = new Endpoint(channel, clientMessages, serverMessages);
  const welcomed = Promise.withResolvers();
  const ignored = Object.fromEntries(Object.keys(serverMessages).map((message) => [message, () => {}]));
  endpoint.listen({
    handlers: { ...ignored, welcome: welcomed.resolve },
    failed: welcomed.reject,
    closed() {},
  });
  endpoint.send('hello', { protocol: PROTOCOL_VERSION, name });
  await welcomed.promise;
}
