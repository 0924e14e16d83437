import { launchGame } from '../e2e/support/launch.ts';
import { createWorld } from '../e2e/support/player.ts';
import type { Scenario } from './scenario.ts';

const FAMILIES = 250;
const states = (prefix: string) => Array.from({ length: 10 }, (_, index) => `${prefix}${index}`);

/** 25,000 blocks that turn, in families of 100, with a recipe for each that is carried. */
function largeMod() {
  const files: Record<string, unknown> = {
    'modinfo.json': { type: 'content', name: 'Many', version: '1.0.0' },
  };
  for (let family = 0; family < FAMILIES; family++) {
    const code = `thing${family}`;
    files[`assets/many/blocktypes/${code}.json`] = {
      code,
      variantgroups: [
        { code: 'wood', states: states('w') },
        { code: 'side', states: ['north', ...states('s').slice(1)] },
      ],
      behaviors: [{ name: 'HorizontalOrientable' }],
      creativeinventory: { general: ['*'] },
      texture: { base: 'game:block/soil/peat' },
    };
    files[`assets/many/recipes/grid/${code}.json`] = states('w').map((wood) => ({
      ingredientPattern: 'SB',
      width: 2,
      height: 1,
      ingredients: { S: { type: 'item', code: 'game:stick' }, B: { type: 'block', code: `${code}-*` } },
      output: { type: 'block', code: `${code}-${wood}-north` },
    }));
  }
  return Object.fromEntries(
    Object.entries(files).map(([path, json]) => [`mods/many/${path}`, JSON.stringify(json)]),
  );
}

export const handbook: Scenario = {
  figures: {
    openMs: 'Open the handbook first, 25,000 more blocks (ms)',
    searchMs: 'Its first search (ms)',
    laterMs: 'A later search (ms)',
    pageMs: "The stick's page, with 2,500 more uses (ms)",
  },
  async ours() {
    const game = await launchGame({ files: largeMod(), settings: { viewDistance: 32 } });
    try {
      await createWorld(game.page);
      // Timed in the page, up to the layout: drawing the world in software would swamp it.
      return await game.page.evaluate(async () => {
        async function time(act: () => void) {
          const start = performance.now();
          act();
          await Promise.resolve();
          document.querySelector('[data-page]')!.getBoundingClientRect();
          return performance.now() - start;
        }
        const search = (value: string) => () =>
          Object.assign(document.querySelector('input')!, { value }).dispatchEvent(new Event('input'));
        const openMs = await time(() => dispatchEvent(new KeyboardEvent('keydown', { code: 'KeyH' })));
        const [searchMs, laterMs] = [await time(search('thing')), await time(search('stick'))];
        const pageMs = await time(() => document.querySelector<HTMLElement>('.handbook-row')!.click());
        if (!document.querySelector('[data-page="items/game:stick"]'))
          throw new Error('The page did not open in time.');
        return { openMs, searchMs, laterMs, pageMs };
      });
    } finally {
      await game.close();
    }
  },
};
