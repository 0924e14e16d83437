import type { Endpoint } from '../../shared/protocol/endpoint.ts';
import type { clientMessages, serverMessages } from '../../shared/protocol/game-messages.ts';

export type GameEndpoint = Endpoint<typeof clientMessages, typeof serverMessages>;

/** The way to the server, for the parts of a game. */
export interface ServerLink {
  send: GameEndpoint['send'];
  /** Numbers a predicted action. An update with this number or a later one includes its outcome. */
  nextSequence(): number;
}
