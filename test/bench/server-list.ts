import type { Page } from 'playwright';
import { launchGame } from '../e2e/support/launch.ts';
import { button } from '../e2e/support/player.ts';
import { listed, startServerList } from '../support/mock-server-list.ts';
import type { Scenario } from './scenario.ts';

const COUNT = 10_000;
const WORDS = ['Birch', 'Copper', 'Ember', 'Flint', 'Heron', 'Moss', 'Reed'];

function servers() {
  return Array.from({ length: COUNT }, (_, index) =>
    listed(`${WORDS[index % WORDS.length]} Valley ${(index * 7919) % COUNT}`, index + 1, {
      players: index % 17,
      mods: Array.from({ length: index % 21 }, (_, mod) => ({ id: `somemod${mod}`, version: '1.0.0' })),
      gameDescription: `<h1>Welcome</h1><p>${'Be kind, and build far from the spawn. '.repeat(12)}</p>`,
    }),
  );
}

/** Each from the event until the rows are laid out anew. Drawing is left out: it does not grow with the list. */
function timeActions(page: Page) {
  return page.evaluate(async () => {
    const list = document.querySelector('.virtual-list')!;
    const search = document.querySelector<HTMLInputElement>('[type=search]')!;
    async function slowest<Step>(steps: Step[], act: (step: Step) => void) {
      const times = [];
      for (const step of steps) {
        await new Promise(requestAnimationFrame);
        const changed = new Promise((resolve) =>
          new MutationObserver(resolve).observe(list, { subtree: true, childList: true }),
        );
        const start = performance.now();
        act(step);
        await changed;
        list.getBoundingClientRect();
        times.push(performance.now() - start);
      }
      return Math.max(...times);
    }
    const orders = [...document.querySelectorAll<HTMLElement>('[aria-label="Sort by"] button')];
    return {
      searchMs: await slowest(['heron', 'heron 77', 'moss somemod19', ''], (text) => {
        search.value = text;
        search.dispatchEvent(new Event('input'));
      }),
      sortMs: await slowest([3, 2, 1, 0], (index) => orders[index].click()),
      scrollMs: await slowest([0.2, 0.9, 0.5], (part) => {
        list.scrollTop = list.scrollHeight * part;
        list.dispatchEvent(new Event('scroll'));
      }),
    };
  });
}

export const serverList: Scenario = {
  figures: {
    openMs: 'Open the server browser, 10,000 servers (ms)',
    searchMs: 'Slowest search among them (ms)',
    sortMs: 'Slowest change of order (ms)',
    scrollMs: 'Slowest jump of the scroll bar (ms)',
  },
  async ours() {
    const list = await startServerList(servers());
    const game = await launchGame({ settings: { serverLists: [list.address] } });
    const { page } = game;
    try {
      const box = await button(page, 'Multiplayer').boundingBox();
      const start = performance.now();
      await page.mouse.click(box!.x + 9, box!.y + 9);
      await page.waitForFunction(() => document.querySelector('.server-row'));
      return { openMs: performance.now() - start, ...(await timeActions(page)) };
    } finally {
      await game.close();
      list.close();
    }
  },
};
