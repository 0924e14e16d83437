import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Page } from 'playwright';
import { INSTALL_DIR } from '../../main/install-paths.ts';
import type { Content } from '../../main/mods/load-content.ts';
import { launchChromium } from '../e2e/support/chromium.ts';

const HTML = '<canvas></canvas><script type="module" src="page.js"></script>';

/** Serves the content to the gallery's page in Chromium, for as long as `use` runs. */
export async function withStudioPage(content: Content, use: (page: Page) => Promise<void>): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: INSTALL_DIR,
    entryPoints: { page: 'test/gallery/page.ts', 'mesh-worker': 'renderer/world/meshing/mesh-worker.ts' },
    bundle: true,
    format: 'esm',
    outdir: 'scripts',
    write: false,
  });
  const manifest = content.assets.manifest();
  const server = createServer(({ url = '' }, response) => {
    const script = outputFiles.find(({ path }) => path === join(INSTALL_DIR, 'scripts', url));
    const hash = manifest[decodeURIComponent(url.replace('/asset?', ''))];
    if (script) response.setHeader('content-type', 'text/javascript').end(script.contents);
    else if (url === '/') response.setHeader('content-type', 'text/html').end(HTML);
    else if (url === '/registry') response.end(JSON.stringify(content.registry.data));
    else if (hash) response.end(content.assets.readByHash(hash));
    else {
      if (url.startsWith('/asset?')) console.warn(`No mod has ${decodeURIComponent(url.split('?')[1])}.`);
      response.writeHead(204).end();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    page.on('console', (message) => message.text().includes('GPU stall') || console.warn(message.text()));
    page.on('pageerror', (error) => console.error(error));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await use(page);
  } finally {
    await browser.close();
    server.close();
  }
}
