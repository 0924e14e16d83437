// Steps that a player takes, with real keys and clicks and the default bindings.
import { expect, type Locator, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { moveCapturedMouse } from './captured-mouse.ts';

const RADIANS_PER_PIXEL = 0.0025;

export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });

/** `address` is such as `hotbar:0`, `backpack:3`, `grid:4`, `output:0`, `container:0` or `cursor:0`. */
export const slot = (page: Page, address: string): Locator => page.locator(`[data-slot="${address}"]`);

/** Waits until a slot holds this many of `code`, such as `game:stick`; 0 means empty. */
export async function expectSlot(page: Page, address: string, count: number, code?: string) {
  await expect(slot(page, address)).toHaveAttribute('data-count', `${count}`);
  if (code) await expect(slot(page, address)).toHaveAttribute('data-code', code);
}

export const isMouseLocked = (page: Page) => page.evaluate(() => document.pointerLockElement !== null);

/** Waits until the world has the keys and the mouse, clicking through the greeting of a loaded world. */
export async function untilPlaying(page: Page) {
  const state = await page.waitForFunction(
    () => {
      const focus = document.querySelector<HTMLElement>('[data-focus]')?.dataset.focus;
      if (focus === 'world' && document.pointerLockElement) return 'playing';
      if (document.querySelector('[aria-label="These mods have code"]')) return 'asked';
      return focus === 'ready' ? 'greeted' : document.querySelector('[role=alert]')?.textContent;
    },
    undefined,
    { polling: 25 },
  );
  const outcome = await state.jsonValue();
  if (outcome === 'playing') return;
  if (outcome === 'asked') {
    await button(page, 'Run these mods').click();
    return untilPlaying(page);
  }
  if (outcome !== 'greeted') throw new Error(`The game says: ${outcome}`);
  await button(page, 'Enter the world').click();
  await expect(page.locator('[data-focus=world]')).toBeAttached();
}

/** From the title screen or the world list. */
export async function showWorlds(page: Page) {
  const list = page.getByRole('dialog', { name: 'Your worlds' });
  await expect(list.or(button(page, 'Play'))).toBeVisible();
  if (!(await list.isVisible())) await button(page, 'Play').click();
}

export interface WorldOptions {
  name?: string;
  seed?: string;
  playstyle?: 'survival' | 'creative';
}

/** Fills in the form for a new world, up to the click on Create. */
export async function describeWorld(page: Page, { name = 'Test', seed = '1', playstyle }: WorldOptions = {}) {
  await showWorlds(page);
  await button(page, 'New world').click();
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.getByRole('textbox', { name: 'Seed' }).fill(seed);
  if (playstyle === 'creative') await page.getByRole('radio', { name: 'Creative' }).check();
}

export async function createWorld(page: Page, options: WorldOptions = {}) {
  await describeWorld(page, options);
  await button(page, 'Create').click();
  await untilPlaying(page);
}

export async function openWorld(page: Page, name = 'Test') {
  await showWorlds(page);
  await button(page, `Play ${name}`).click();
  await untilPlaying(page);
}

export async function pause(page: Page) {
  await page.keyboard.press('Escape');
  await expect(button(page, 'Resume')).toBeVisible();
}

export async function resume(page: Page) {
  await button(page, 'Resume').click();
  await untilPlaying(page);
}

/** From play or the pause menu. Resolves once the world is saved. */
export async function quitToTitle(page: Page) {
  if (!(await button(page, 'Save and quit').isVisible())) await pause(page);
  await button(page, 'Save and quit').click();
  await expect(button(page, 'Play')).toBeVisible();
}

export const chatLines = (page: Page): Locator => page.getByRole('log').locator('li');

/** Sends a chat line or command, and resolves to the first line that comes back. */
export async function say(page: Page, text: string): Promise<string> {
  const before = await chatLines(page).count();
  await page.keyboard.press('KeyT');
  await expect(page.getByRole('textbox', { name: 'Chat message' })).toBeFocused();
  await page.keyboard.insertText(text);
  await page.keyboard.press('Enter');
  await untilPlaying(page);
  return (await chatLines(page).nth(before).textContent()) ?? '';
}

/** Puts the player in the middle of a bare floor high above the land, so that neither terrain nor weather is in the way. */
export async function standOnPlatform(page: Page) {
  await say(page, '/weather mild');
  await say(page, '/fill ~-12 230 ~-12 ~12 230 ~12 cobblestone-granite');
  await say(page, '/tp ~ 231 ~ 0 0');
}

export async function openInventory(page: Page) {
  await page.keyboard.press('KeyE');
  await expect(slot(page, 'cursor:0')).toBeAttached();
}

/** Closes the inventory or a chest. */
export async function closeInventory(page: Page) {
  await button(page, 'Close').click();
  await untilPlaying(page);
}

/** Turns the view by these angles in degrees, at sensitivity 1; positive is right and up. */
export async function turn(page: Page, right: number, up = 0) {
  const [x, y] = [right, -up].map((degrees) => Math.round((degrees * Math.PI) / 180 / RADIANS_PER_PIXEL));
  await moveCapturedMouse(page, x, y);
}

/** A value of the F3 overlay, which this leaves open. It is refreshed only a few times a second. */
export async function stat(page: Page, name: string): Promise<string> {
  const value = page.locator(`[data-stat="${name}"]`);
  if ((await value.count()) === 0) await page.keyboard.press('F3');
  return (await value.textContent()) ?? '';
}

export async function position(page: Page) {
  const [x, y, z] = (await stat(page, 'position')).split(',').map(Number);
  return { x, y, z };
}

/** Red, green and blue of one pixel on screen. */
export async function colorAt(page: Page, x: number, y: number) {
  const [red, green, blue] = PNG.sync.read(
    await page.screenshot({ clip: { x, y, width: 2, height: 2 } }),
  ).data;
  return { red, green, blue };
}
