import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { checkMods } from '../../main/cli/mod-actions.ts';
import { INSTALL_DIR } from '../../main/install-paths.ts';
import { writeFolder } from '../main/mods/mod-on-disk.ts';
import { mod } from '../support/memory-mods.ts';
import { scratchFolder } from '../support/scratch.ts';

const asIs = (path) => (text) => ({ [path]: text });

/** Where each JSON example of a page goes in a mod, in their order. The tutorials have tests of their own. */
const PLACES = {
  'dimensions.md': [asIs('config/dimensions/moon.json')],
  'handbook.md': [asIs('config/handbook/wren.json'), asIs('config/handbookcategories/birds.json')],
  'machines.md': [asIs('blocktypes/smoker.json')],
  'mod-manager.md': [asIs('config/remaps.json')],
  'regions.md': [asIs('config/regions/bog.json'), asIs('config/structures/cairn.json')],
  'rules-as-data.md': [
    asIs('recipes/grid/rope.json'),
    (text) => ({ 'config/regions/field.json': `{ id: "field", forage: [${text}] }` }),
  ],
  'traders.md': [asIs('config/shops/pedlar.json')],
  'world-settings.md': [asIs('../../worldconfig.json')],
  'worldgen.md': [asIs('worldgen/blockpatches/lupine.json')],
};
const TUTORIALS = ['content-mods.md', 'code-mods.md'];

test('every JSON example of the manual loads without a fault', async () => {
  const files = globSync(join(INSTALL_DIR, 'docs', '**', '*.md'))
    .filter((page) => !TUTORIALS.includes(basename(page)))
    .flatMap((page) => {
      const examples = [...readFileSync(page, 'utf8').matchAll(/^```json\n(.*?)^```/gms)];
      const places = PLACES[basename(page)] ?? [];
      expect(examples, page).toHaveLength(places.length);
      return examples.map(([, text], index) => places[index](text));
    });
  const folder = writeFolder(scratchFolder(), mod('mymod', Object.assign({}, ...files)));
  expect(await checkMods([folder])).toMatchObject({
    diagnostics: [],
    blocks: ['mymod:smoker'],
    recipes: { loaded: 1 },
  });
});
