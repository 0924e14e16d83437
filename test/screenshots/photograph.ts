import type { Page } from 'playwright';

const MOST_BYTES = 200_000;
/** A fancy frame takes seconds in software. */
export const PATIENCE_MS = 300_000;

async function bestJpegWithin({ png, mostBytes }) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
  const { width, height } = image;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d', { willReadFrequently: true })!.drawImage(image, 0, 0);
  for (let percent = 90; percent > 0; percent -= 3) {
    const jpeg = canvas.toDataURL('image/jpeg', percent / 100).split(',')[1];
    if (atob(jpeg).length <= mostBytes) return jpeg;
  }
  throw new Error(`The picture does not fit into ${mostBytes} bytes.`);
}

const setChatOpacity = (page: Page, opacity: string) =>
  page
    .locator('.chat')
    .evaluateAll((chats, opacity) => chats.forEach(({ style }) => (style.opacity = opacity)), opacity);

/** What the page shows, as a JPEG. The chat is left out, for it holds the commands that set the scene. */
export async function photograph(page: Page): Promise<Buffer> {
  await page.evaluate(() => document.fonts.ready);
  await setChatOpacity(page, '0');
  const png = await page.screenshot({ animations: 'disabled' });
  await setChatOpacity(page, '');
  const jpeg = await page.evaluate(bestJpegWithin, { png: png.toString('base64'), mostBytes: MOST_BYTES });
  return Buffer.from(jpeg, 'base64');
}
