import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { startModDatabase } from '../support/mock-mod-database.ts';
import { listed, startServerList } from '../support/mock-server-list.ts';
import { THOROUGH } from '../support/thorough.ts';
import { expect, test } from './support/fixtures.ts';
import { button } from './support/player.ts';
import { findTextFaults } from './support/text-faults.ts';

const SMALL = { width: 1280, height: 720 };
const LARGE = { width: 3840, height: 2160 };
const textsOf = (domain, language) =>
  JSON.parse(readFileSync(`assets/${domain}/lang/${language}.json`, 'utf8'));

/** Steps through screens by the keys of their texts, and gathers what is wrong on each. */
function tourOf(page, language) {
  const texts = textsOf('wildstead', language);
  const own = [...Object.values<string>(texts), ...Object.values<string>(textsOf('game', language))];
  const t = (key, values = {}) => texts[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
  const faults = [];

  async function check(screen) {
    await page.evaluate(() => document.fonts.ready);
    for (const size of [LARGE, SMALL]) {
      await page.setViewportSize(size);
      await page.waitForFunction((width) => innerWidth === width, size.width);
      for (const fault of await page.evaluate(findTextFaults, own))
        faults.push(`${screen}, ${size.width}: ${fault}`);
    }
    if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window['axe'].run({ resultTypes: ['violations'] }));
    for (const { id, nodes } of violations) faults.push(`${screen}: ${id} at ${nodes[0].html.slice(0, 120)}`);
    await page.screenshot({ path: test.info().outputPath(`${screen}.png`) });
  }
  const press = (key, values?) => button(page, t(key, values)).last().click();
  return {
    t,
    faults,
    check,
    press,
    see: (key) => expect(page.getByText(t(key)).first()).toBeVisible(),
    /** Opens a screen, checks it, and leaves it by Esc. */
    async visit(screen, opener) {
      await opener.click();
      await check(screen);
      await page.keyboard.press('Escape');
    },
    async checkTabs(screen, list = page.getByRole('tablist').first()) {
      await expect(list).toBeVisible();
      const tabs = await list.getByRole('tab').all();
      for (const [index, tab] of tabs.entries()) {
        await tab.click();
        await check(`${screen}-${index}`);
      }
    },
  };
}

test('the search for faults in text finds each kind', THOROUGH, async ({ game }) => {
  const page = await game.start();
  await expect(button(page, 'Play')).toBeVisible();
  await button(page, 'Multiplayer').evaluate(({ style }) =>
    Object.assign(style, { width: '2rem', minWidth: '0' }),
  );
  await button(page, 'Mods').evaluate(({ style }) => (style.translate = '100vw'));
  await button(page, 'Quit').evaluate((quit) => {
    const above = quit.previousElementSibling.getBoundingClientRect().top;
    quit.style.translate = `0 ${above - quit.getBoundingClientRect().top}px`;
  });
  const faults = (await page.evaluate(findTextFaults, [])).join('\n');
  for (const fault of [
    '"Multiplayer" does not fit',
    '"Mods" leaves the window',
    '"Settings" overlaps "Quit"',
  ])
    expect(faults).toContain(fault);
});

for (const language of ['en', 'de']) {
  test(`the menus are whole and accessible in "${language}"`, THOROUGH, async ({ game }) => {
    const list = await startServerList(
      [listed('Green Valley', 1), listed('Old Hearth', 2, { gameVersion: '1.20.3' })],
      '99.0.0',
    );
    const database = await startModDatabase([{ name: 'Oil Lamps', releases: [{ version: '1.0.0' }] }]);
    const page = await game.start({
      settings: { modDatabase: database.address, serverLists: [list.address] },
    });
    const { t, faults, check, checkTabs, press, see, visit } = tourOf(page, language);
    try {
      await button(page, 'Settings').click();
      await page.getByRole('tab', { name: 'Language and aids' }).click();
      await page
        .getByRole('button', { name: language === 'de' ? /^Deutsch \(.+übersetzt\)/ : 'English' })
        .click();
      await expect(page.locator('html')).toHaveAttribute('lang', language);
      await checkTabs('settings');
      await press('common.done');
      await check('title');

      await press('title.play');
      await see('worlds.empty');
      await check('no-worlds');
      await press('worlds.new');
      await see('world-setting.daysPerMonth');
      await check('create-world');
      await page.reload();

      await press('servers.title');
      await button(page, 'Old Hearth').click();
      await check('server');
      await button(page, 'Green Valley').click();
      await checkTabs('servers');
      await visit('direct', button(page, t('servers.direct-ask')));
      await page.getByRole('tab').first().click();
      await visit('server-lists', button(page, t('servers.lists-ask')));
      list.close();
      await page.reload();
      await press('servers.title');
      await see('servers.how.friend');
      await check('no-servers');
      await press('common.back');

      await press('mods.title');
      await expect(page.locator('[data-mod=orchard]')).toBeVisible();
      await check('mods');
      await visit('new-mod', button(page, t('mods.new')));
      await page.locator('[data-mod=orchard]').getByText(t('mods.details')).click();
      await expect(page.getByRole('tab').first()).toContainText(/\d/);
      await checkTabs('mod');
      await press('common.back');
      await page.getByRole('tab', { name: t('mods.tab.browse') }).click();
      await expect(button(page, 'Oil Lamps')).toBeVisible();
      await check('browse');
      await button(page, 'Oil Lamps').click();
      await checkTabs('browse-mod', page.getByRole('tablist').nth(1));
      await press('browse.check');
      await see('browse.up-to-date');
      await check('updates');
      await page.getByRole('tab', { name: t('mods.tab.profiles') }).click();
      await see('profiles.empty');
      await check('no-profiles');
      await page.getByRole('textbox').fill('Mine');
      await press('profiles.save');
      await see('profiles.in-use');
      await check('profiles');
    } finally {
      list.close();
      await database.close();
      expect.soft(faults).toEqual([]);
    }
  });

  test(`the screens of play are whole and accessible in "${language}"`, THOROUGH, async ({ game }) => {
    const page = await game.start({ settings: { language, showsSubtitles: true, showsMinimap: true } });
    const { t, faults, check, press, see, visit } = tourOf(page, language);
    const names = textsOf('game', language);
    const focusIs = (focus) => expect(page.locator('[data-focus]')).toHaveAttribute('data-focus', focus);
    async function open(key, focus) {
      await expect.poll(() => page.evaluate(() => document.pointerLockElement !== null)).toBe(true);
      await focusIs('world');
      await page.keyboard.press(key);
      await focusIs(focus);
    }
    async function expectSideBySide(...parts) {
      const [left, right] = await Promise.all(parts.map((part) => page.locator(part).boundingBox()));
      expect.soft(left.x + left.width, parts.join(' beside ')).toBeLessThanOrEqual(right.x);
    }
    async function say(...lines) {
      for (const line of lines) {
        await open('KeyT', 'chat');
        await page.keyboard.insertText(line);
        await page.keyboard.press('Enter');
      }
    }
    async function use(screen, block) {
      await say(`/fill ~ ~ ~1 ~ ~ ~1 ${block}`);
      await expect(page.locator(`[data-target="game:${block}"]`)).toBeVisible();
      await check(`hints-${screen}`);
      await page.mouse.down({ button: 'right' });
      await page.mouse.up({ button: 'right' });
      await focusIs('inventory');
      await check(screen);
      await page.keyboard.press('Escape');
    }

    try {
      await press('title.play');
      await press('worlds.new');
      await page.getByRole('textbox', { name: t('create.seed') }).fill('1');
      await press('create.submit');
      await expect(page.locator('[data-focus]')).toBeAttached();
      // The text is the subject, and 4K drawn in software would take minutes.
      await page
        .locator('#view canvas')
        .evaluate(({ style }) => Object.assign(style, { width: '160px', height: '90px' }));
      if (await page.locator('[data-focus=ready]').count()) await press('pause.enter');
      await say('/weather mild', '/fill ~-4 230 ~-4 ~4 230 ~4 cobblestone-granite', '/tp ~ 231 ~ 0 -55');
      await say('/give flint 5', '/give ingot-blackbronze 5', '/help', 'A long line of chat, '.repeat(6));
      await expect(page.locator('.click-hints')).toContainText(names['knapping-begin']);
      await check('hud');
      await expectSideBySide('.chat', '.click-hints');
      await page.mouse.down({ button: 'right' });
      await page.mouse.up({ button: 'right' });
      await focusIs('inventory');
      await check('knapping');
      await page.keyboard.press('Escape');
      await open('Digit5', 'world');
      await use('firepit', 'firepit-cold');
      await use('barrel', 'barrel');

      await open('KeyE', 'inventory');
      await page.locator('[data-code="game:flint"]').first().hover();
      await expect(page.getByRole('tooltip')).toContainText(names['item-flint']);
      await check('inventory');
      await expectSideBySide('.checklists', '.inventory');
      await page.keyboard.press('KeyH');
      await focusIs('handbook');
      await check('handbook-item');
      await press('handbook.first-page');
      await check('handbook');
      await page.getByRole('button', { name: t('handbook.next', { step: '' }) }).click();
      await check('handbook-guide');
      await page.keyboard.press('Escape');
      await focusIs('inventory');
      await page.keyboard.press('Escape');

      await open('KeyM', 'map');
      await check('map');
      await press('map.add');
      await check('waypoint');
      await press('common.done');
      await open('KeyT', 'chat');
      await check('chat');
      await page.keyboard.press('Escape');
      await say('/skills');
      await focusIs('inventory');
      await check('skills');
      await page.keyboard.press('Escape');
      await say('/kill');
      await expect(page.getByText(names['death-giving-up'])).toBeVisible();
      await check('death');
      await press('death.respawn');
      await say('/gamemode creative');
      await open('KeyE', 'inventory');
      await check('creative');
      await page.keyboard.press('Escape');
      await open('F3', 'world');
      await check('diagnostics');
      await open('F3', 'world');

      await open('Escape', 'pause');
      await check('pause');
      await visit('friends', button(page, t('friends.title')));
      await press('pause.quit');
      await press('title.play');
      const action = (verb) =>
        button(page, t('worlds.action', { action: t(`worlds.${verb}`), name: t('create.default-name') }));
      await expect(action('play')).toBeVisible();
      await check('worlds');
      for (const verb of ['rename', 'backups', 'delete']) await visit(verb, action(verb));
      await see('worlds.title');
    } finally {
      expect.soft(faults).toEqual([]);
    }
  });
}
