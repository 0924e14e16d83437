import type { ByteChannel } from '../../shared/protocol/channel.ts';
import { Endpoint, type Handlers } from '../../shared/protocol/endpoint.ts';
import {
  type Downloads,
  PROTOCOL_VERSION,
  clientMessages,
  serverMessages,
} from '../../shared/protocol/game-messages.ts';
import type { LightTable } from '../../shared/voxel/light/light-table.ts';
import { t } from '../gui/text.ts';
import type { ColumnLighter } from './column-lighter.ts';
import { GameClient } from './game-client.ts';

export interface Connection {
  /** Stays pending if the connection ends before the server's welcome. */
  client: Promise<GameClient>;
  /** Resolves to the reason, if the connection ends by anything but `close`. */
  lost: Promise<string>;
  close(): void;
}

/** Says hello to a server, and builds a client from its answer. A guest runs only the code that comes first, from their own launcher. */
export function connect(
  channel: ByteChannel,
  name: string,
  startLighter: (table: LightTable) => ColumnLighter,
  isGuest = false,
): Connection {
  const endpoint = new Endpoint(channel, clientMessages, serverMessages);
  const welcomed = Promise.withResolvers<GameClient>();
  const lost = Promise.withResolvers<string>();
  let client: GameClient | undefined;
  let downloads: Downloads | undefined;

  const close = (): void => {
    endpoint.close();
    client?.dispose();
  };
  const lose = (reason: string): void => {
    close();
    lost.resolve(reason);
  };
  const mayRun = ({ code }: Pick<Downloads, 'code'>): boolean => {
    const isAgreed = !isGuest || !downloads || JSON.stringify(code) === JSON.stringify(downloads.code);
    if (!isAgreed) lose(t('connection.new-code'));
    return isAgreed;
  };
  // The others come with the client; until then `screen` lets none of them through.
  const handlers = {
    disconnect: lose,
    downloads(latest) {
      if (mayRun(latest)) downloads = latest;
    },
    welcome(welcome) {
      if (!downloads) throw new Error('It sent no content.');
      client = new GameClient(endpoint, { ...welcome, ...downloads }, { startLighter, mayRun, fail: lose });
      Object.assign(handlers, client.handlers());
      welcomed.resolve(client);
    },
  } as Handlers<typeof serverMessages>;

  endpoint.listen({
    handlers,
    screen: (message) => {
      const isInTurn =
        message === 'disconnect' || ['downloads', 'welcome'].includes(message) === (client === undefined);
      return isInTurn ? undefined : `The message "${message}" came out of turn.`;
    },
    failed: (error) => lose(t('connection.failed', { reason: error.message })),
    closed: () => lose(t('connection.lost')),
  });
  endpoint.send('hello', { protocol: PROTOCOL_VERSION, name });
  return { client: welcomed.promise, lost: lost.promise, close };
}
