import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';
import { loadContent } from '../../main/mods/load-content.ts';
import { chooseExhibits } from './exhibits.ts';
import { withStudioPage } from './studio-page.ts';

const PER_SHEET = { block: 70, item: 208 };

program
  .description('Draws contact sheets of the blocks and items of mods, or of the base game if none is named.')
  .requiredOption('--out <folder>', 'where the sheets go')
  .option('--variants <count>', 'the most shapes shown for each type', '2')
  .option('--only <pattern>', 'a regular expression that codes must match', '')
  .argument('[mod...]', 'folders and zips')
  .parse();
const { out, variants, only } = program.opts();
const modPaths = program.args;

const content = await loadContent({ modPaths });
const { registry } = content;
const modIds = new Set(content.mods.map(({ id }) => id));
const pattern = new RegExp(only);
mkdirSync(out, { recursive: true });

await withStudioPage(content, async (page) => {
  for (const [kind, all] of [
    ['block', registry.blocks.slice(1)],
    ['item', registry.items],
  ] as const) {
    const types = all.filter(
      ({ modId, code }) => (modPaths.length === 0 || modIds.has(modId)) && pattern.test(code),
    );
    const { stacks, typeCount } = chooseExhibits(registry, types, Number(variants));
    console.log(`${typeCount} ${kind} types, shown by ${stacks.length} of their ${types.length} variants`);
    for (let sheet = 1; stacks.length > 0; sheet++) {
      const url = await page.evaluate<string>(
        `drawSheet(${JSON.stringify(stacks.splice(0, PER_SHEET[kind]))})`,
      );
      const file = join(out, `${kind}s-${sheet}.png`);
      writeFileSync(file, Buffer.from(url.split(',')[1], 'base64'));
      console.log(file);
    }
  }
});
