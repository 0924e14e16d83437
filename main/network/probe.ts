import { once } from 'node:events';
import { type IncomingMessage, get } from 'node:http';
import { type ServerStatus, serverStatus } from '../../shared/protocol/server-status.ts';
import { UserError } from '../user-error.ts';
import { dial, parseAddress } from './dial.ts';

const MAX_STATUS_BYTES = 256 * 1024;
const TIMEOUT_MS = 5000;

/** Asks a server about itself, without logging in. It rejects with a sentence for the player. */
export async function probeServer(written: string): Promise<{ status: ServerStatus; pingMs: number }> {
  const address = parseAddress(written);
  const { socket, pingMs } = await dial(address, undefined, TIMEOUT_MS);
  try {
    const request = get({
      path: '/status',
      createConnection: () => socket,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const [response] = (await once(
      request.on('error', () => {}),
      'response',
    )) as [IncomingMessage];
    let text = '';
    for await (const piece of response.setEncoding('utf8'))
      if ((text += piece).length > MAX_STATUS_BYTES) break;
    return { status: serverStatus.parse(JSON.parse(text)), pingMs };
  } catch (error) {
    throw new UserError(
      `Something answers at ${address.text}, but not as a Wildstead server does. Check the port.`,
      { cause: error },
    );
  } finally {
    socket.destroy();
  }
}
