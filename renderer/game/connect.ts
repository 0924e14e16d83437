import type { ByteChannel } from '../../shared/protocol/channel.ts';
import { Endpoint, type Handlers } from '../../shared/protocol/endpoint.ts';
import { PROTOCOL_VERSION, clientMessages, serverMessages } from '../../shared/protocol/game-messages.ts';
import type { LightTable } from '../../shared/voxel/light/light-table.ts';
import type { ColumnLighter } from './column-lighter.ts';
import { GameClient } from './game-client.ts';

export interface Connection {
  /** Stays pending if the connection ends before the server's welcome. */
  client: Promise<GameClient>;
  /** Resolves to the reason, if the connection ends by anything but `close`. */
  lost: Promise<string>;
  close(): void;
}

/** Says hello to a server, and builds a client from its answer. */
export function connect(
  channel: ByteChannel,
  name: string,
  startLighter: (table: LightTable) => ColumnLighter,
): Connection {
  const endpoint = new Endpoint(channel, clientMessages, serverMessages);
  const welcomed = Promise.withResolvers<GameClient>();
  const lost = Promise.withResolvers<string>();
  let client: GameClient | undefined;

  const close = (): void => {
    endpoint.close();
    client?.dispose();
  };
  const lose = (reason: string): void => {
    close();
    lost.resolve(reason);
  };
  // The others come with the client; until then `screen` lets none of them through.
  const handlers = {
    disconnect: lose,
    welcome(welcome) {
      client = new GameClient(endpoint, welcome, { startLighter, fail: lose });
      Object.assign(handlers, client.handlers());
      welcomed.resolve(client);
    },
  } as Handlers<typeof serverMessages>;

  endpoint.listen({
    handlers,
    screen: (message) => {
      const isInTurn = message === 'disconnect' || (message === 'welcome') === (client === undefined);
      return isInTurn ? undefined : `The message "${message}" came out of turn.`;
    },
    failed: (error) => lose(`The game could not follow the server: ${error.message}`),
    closed: () => lose('The connection to the server was lost.'),
  });
  endpoint.send('hello', { protocol: PROTOCOL_VERSION, name });
  return { client: welcomed.promise, lost: lost.promise, close };
}
