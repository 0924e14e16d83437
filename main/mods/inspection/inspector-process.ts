import type { ByteChannel } from '../../../shared/protocol/channel.ts';
import { type Body, Endpoint } from '../../../shared/protocol/endpoint.ts';
import { fromInspector, toInspector } from '../../../shared/protocol/inspection-messages.ts';
import { logToStderr } from '../../server/log.ts';
import { connectToLauncher } from '../../shell/parent-link.ts';
import { Watchdog } from '../code/watchdog.ts';
import { loadMods } from '../load-mods.ts';
import { inspect } from './inspect.ts';
import { toInspectorProcess } from './inspector-messages.ts';

// Loads mods for the Mods screen, apart from the launcher, which their code could stall. It ends with the page's channel.

const link = connectToLauncher();
const page = Promise.withResolvers<ByteChannel>();
const end = (): never => process.exit(0);
link.onPlayerChannel(page.resolve);

async function serve({
  modId,
  modPaths,
  trusted,
}: Body<typeof toInspectorProcess, 'inspect'>): Promise<void> {
  const { content } = await loadMods({
    ...{ modPaths, thorough: true, log: logToStderr, watchdog: new Watchdog(logToStderr) },
    mayRun: (id) => trusted.includes(id),
  });
  const endpoint = new Endpoint(await page.promise, fromInspector, toInspector);
  endpoint.listen({
    handlers: { requestAssets: (hashes) => endpoint.send('assets', content.assets.readByHashes(hashes)) },
    failed: end,
    closed: end,
  });
  endpoint.send('inspection', { ...inspect(content, modId), hasCodeRun: trusted.includes(modId) });
}

new Endpoint(link.control, {}, toInspectorProcess).listen({
  handlers: { inspect: (order) => void serve(order) },
  failed: end,
  closed: end,
});
