import { messageOf } from '../../shared/errors.ts';
import type { ByteChannel } from '../../shared/protocol/channel.ts';
import { Endpoint } from '../../shared/protocol/endpoint.ts';
import {
  type CallInput,
  type CallName,
  type CallOutput,
  fromLauncher,
  launcherCalls,
  toLauncher,
} from '../../shared/protocol/launcher-messages.ts';

export type PageLink = Endpoint<typeof fromLauncher, typeof toLauncher>;

export interface Caller {
  page: PageLink;
  serial: number;
}

type Answer<Name extends CallName> = CallOutput<Name> extends null ? unknown : CallOutput<Name>;

export type CallHandlers = {
  [Name in CallName]: (input: CallInput<Name>, caller: Caller) => Answer<Name> | Promise<Answer<Name>>;
};

/** Answers a page's calls. Every call gets an answer: a handler's error becomes the reason it failed. */
export function linkPage(channel: ByteChannel, handlers: CallHandlers, closed: () => void): PageLink {
  const page: PageLink = new Endpoint(channel, fromLauncher, toLauncher);

  async function answer<Name extends CallName>(serial: number, name: Name, input: unknown): Promise<void> {
    try {
      const parsed = launcherCalls[name].input.safeParse(input);
      if (!parsed.success) {
        const [{ path, message }] = parsed.error.issues;
        throw new Error(`The value of "${path.join('.')}" cannot be used. ${message}.`);
      }
      const output = await handlers[name](parsed.data as CallInput<Name>, { page, serial });
      page.send('done', { serial, output: output ?? null });
    } catch (error) {
      page.send('failed', { serial, reason: messageOf(error) });
    }
  }

  page.listen({
    handlers: { call: ({ serial, name, input }) => void answer(serial, name, input) },
    failed: (error) => console.error(`The window said something unexpected. ${error.message}`),
    closed,
  });
  return page;
}
