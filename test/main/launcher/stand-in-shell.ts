import { Launcher } from '../../../main/launcher/launcher.ts';
import { fromWorldProcess, toWorldProcess } from '../../../main/server/control-messages.ts';
import type { ProcessEnd } from '../../../main/shell/shell.ts';
import { linkLauncher } from '../../../renderer/host/launcher-link.ts';
import { channelPair } from '../../../shared/protocol/channel.ts';
import { Endpoint } from '../../../shared/protocol/endpoint.ts';
import { LAUNCHER_CHANNEL } from '../../../shared/protocol/launcher-messages.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** Lets every message under way arrive. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** A world process that does only what a test tells it, so that every order of events can be staged. */
function puppetProcess() {
  const [control, ownEnd] = channelPair();
  const ended = Promise.withResolvers<ProcessEnd>();
  const endpoint = new Endpoint(ownEnd, fromWorldProcess, toWorldProcess);
  const heard: string[] = [];
  endpoint.listen({
    handlers: { open: ({ name }) => heard.push(`open ${name}`), stop: () => heard.push('stop') },
    failed: ended.reject,
    closed() {},
  });
  return {
    control,
    ended: ended.promise,
    connectPage: () => 1,
    kill: () => ended.resolve({ status: null, signal: 'SIGKILL', output: '' }),
    heard,
    send: endpoint.send.bind(endpoint),
    async exit(status: number, output = '') {
      await settle();
      ended.resolve({ status, signal: null, output });
      await settle();
    },
  };
}

/** The real launcher and the page's real link to it, in a shell that only takes notes. */
export function launcherInStandIn() {
  const dataDir = scratchFolder();
  const processes: ReturnType<typeof puppetProcess>[] = [];
  const errors: string[] = [];
  const foldersShown: string[] = [];
  const linksOpened: string[] = [];
  const exits: number[] = [];
  const offered = [];
  const launcher = new Launcher(
    {
      openWindow: async () => {},
      startProcess: () => processes[processes.push(puppetProcess()) - 1],
      connectPage() {
        const [channel, pageEnd] = channelPair();
        return { number: offered.push(pageEnd) + 100, channel };
      },
      showError: (message) => errors.push(message),
      showFolder: async (path) => foldersShown.push(path) > 0,
      openLink: async (address) => linksOpened.push(address) > 0,
      exit: (status) => exits.push(status),
    },
    dataDir,
  );

  async function loadPage() {
    const [pageEnd, launcherEnd] = channelPair();
    launcher.pageConnected(launcherEnd);
    const page = await linkLauncher({
      claimChannel: async (number) =>
        number === LAUNCHER_CHANNEL ? pageEnd : (offered[number - 101] ?? channelPair()[0]),
      closeWindow() {},
    });
    return { page, unload: () => pageEnd.close() };
  }

  return { dataDir, launcher, processes, errors, foldersShown, linksOpened, exits, loadPage };
}
