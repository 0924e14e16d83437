import type { MessageType } from '../api/messages.ts';
import type { Cancel } from '../api/mod.ts';
import { readProperties } from '../api/properties.ts';
import type { JsonObject } from '../content/values.ts';
import { CLIENT_LIMITS } from '../protocol/game-messages.ts';
import { EventHub } from './event-hub.ts';
import type { ModHost } from './mod-host.ts';
import { copyJsonObject } from './plain-data.ts';

export interface ModMessage {
  /** `<mod id>:<name>`, so that a mod hears only itself. */
  channel: string;
  body: JsonObject;
}

/** In characters of JSON, each of which takes at most three bytes on the wire. */
const MAX_BODY = Math.floor(CLIENT_LIMITS.messageBytes / 4);

export function packModMessage<Body>(modId: string, type: MessageType<Body>, body: Body): ModMessage {
  const copy = copyJsonObject(body);
  if (JSON.stringify(copy).length > MAX_BODY)
    throw new RangeError(`A message can hold at most ${MAX_BODY} characters of JSON.`);
  return { channel: `${modId}:${String(type.name)}`, body: copy };
}

/** Hands mods the messages that arrive for them. One that does not fit its type is dropped. */
export class ModMessages<Sender> {
  readonly #channels = new EventHub<Record<string, { body: JsonObject; sender: Sender }>>();

  on<Body>(
    host: ModHost,
    modId: string,
    type: MessageType<Body>,
    handler: (body: Body, sender: Sender) => void,
  ): Cancel {
    const receive = host.wrap(modId, ({ body, sender }: { body: JsonObject; sender: Sender }) => {
      const refuse = (problem: string): never => {
        throw new TypeError(`The message "${type.name}" was dropped: ${problem}`);
      };
      return handler(readProperties(type.fields, body, modId, refuse) as Body, sender);
    });
    return this.#channels.on(`${modId}:${String(type.name)}`, receive);
  }

  receive({ channel, body }: ModMessage, sender: Sender): void {
    this.#channels.emit(channel, { body, sender });
  }
}
