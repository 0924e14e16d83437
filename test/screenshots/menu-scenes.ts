import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { startMasterserver } from '../../main/masterserver/masterserver.ts';
import { type GameUnderTest, launchGame } from '../e2e/support/launch.ts';
import { button } from '../e2e/support/player.ts';
import { examples } from '../support/code-mod.ts';
import { startDedicatedServer } from './dedicated-server.ts';
import { PATIENCE_MS, photograph } from './photograph.ts';
import { visit } from './visitor.ts';

const SAMPLE_SERVERS = [
  {
    name: 'Birch Hollow',
    visitors: 5,
    maxPlayers: 24,
    mods: ['crystalrealm', 'orchard'],
    description: `<h2>A sample server</h2><p>Survival on a wooded coast, from flint to iron.</p>
      <ul><li>Build anywhere beyond the lake.</li><li>Plant a tree for each that you fell.</li>
      <li>The smithy is for everyone.</li><li>Moor ships at the south jetty.</li></ul>`,
  },
  { name: 'Copper Coast', visitors: 2, maxPlayers: 32 },
  { name: 'Long Winter', maxPlayers: 8, password: 'sample' },
  { name: 'Millpond', maxPlayers: 12, whitelist: true },
  { name: 'Quince Valley', mods: ['orchard'] },
  { name: 'The Shipyard', playstyle: 'creative' },
];

export const MENU_SCENES = {
  async 'mod-manager'({ page }: GameUnderTest) {
    await button(page, 'Mods').click();
    for (const id of ['brewing', 'crystalrealm', 'lfg', 'orchard', 'tips']) {
      const toggle = page.locator(`[data-mod=${id}]`).getByRole('switch');
      await toggle.click();
      await expect(toggle).toBeChecked({ timeout: PATIENCE_MS });
    }
    await page.locator('[data-mod]').first().scrollIntoViewIfNeeded();
    await page.mouse.move(0, 0);
    const picture = await photograph(page);
    await button(page, 'Back').click();
    return picture;
  },

  async 'server-browser'({ page, dataDir }: GameUnderTest) {
    const list = await startMasterserver({ dataDir: join(dataDir, 'list'), port: 0 });
    const servers = [];
    try {
      for (const { mods = [], visitors = 0, ...config } of SAMPLE_SERVERS) {
        const folder = join(dataDir, 'servers', config.name);
        mkdirSync(folder, { recursive: true });
        writeFileSync(join(folder, 'mods.json'), examples(...mods)['mods.json']);
        const server = await startDedicatedServer(folder, { ...config, masterserver: list.url });
        servers.push(server);
        for (let count = 1; count <= visitors; count++) await visit(server.address, `Visitor ${count}`);
      }
      const listed = async () => (await (await fetch(`${list.url}/api/v1/servers/list`)).json()).data;
      await expect.poll(listed, { timeout: PATIENCE_MS }).toHaveLength(servers.length);
      await button(page, 'Multiplayer').click();
      await button(page, 'Add a list…').click();
      await page.getByRole('textbox', { name: 'Address' }).fill(list.url);
      await button(page, 'Done').click();
      for (const { name } of SAMPLE_SERVERS)
        await expect(button(page, name)).toContainText(/\d\s*ms/, { timeout: PATIENCE_MS });
      await button(page, SAMPLE_SERVERS[0].name).click();
      await button(page, 'Favourite').first().click();
      await page.getByText('A sample server').waitFor();
      await page.mouse.move(0, 0);
      return await photograph(page);
    } finally {
      await Promise.all(servers.map((server) => server.stop()));
      await list.close();
    }
  },
};

export async function inMenus(shoot: (game: GameUnderTest) => Promise<void>) {
  const game = await launchGame({ settings: { serverLists: [] } });
  try {
    await shoot(game);
  } finally {
    await game.close();
  }
  if (game.errors.length > 0) throw new Error(game.errors.join('\n'));
}
