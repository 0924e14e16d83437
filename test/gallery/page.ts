import type { Stack } from '../../shared/content/values.ts';
import { Studio } from './studio.ts';

const SHEET_WIDTH = 1920;
const [PICTURE, ICON, LABEL] = [112, 80, 24];

const canvas = document.querySelector('canvas')!;
canvas.style.width = canvas.style.height = `${PICTURE}px`;
const opening = Studio.open(canvas);

/** A PNG, as a data URL. A block is shown placed and as its icon, an item as its icon. */
async function drawSheet(stacks: Stack[]): Promise<string> {
  const studio = await opening;
  const width = stacks[0].kind === 'block' ? PICTURE + ICON : 120;
  const height = (stacks[0].kind === 'block' ? PICTURE : ICON) + LABEL;
  const columns = SHEET_WIDTH / width;
  const sheet = document.createElement('canvas');
  sheet.width = SHEET_WIDTH;
  sheet.height = Math.ceil(stacks.length / columns) * height;
  const context = sheet.getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = '#4a443c';
  context.fillRect(0, 0, sheet.width, sheet.height);
  context.fillStyle = '#fff';
  context.font = '11px sans-serif';
  const icons = await Promise.all(stacks.map((stack) => studio.view.icons.icon(stack)));
  for (const [index, stack] of stacks.entries()) {
    const [left, top] = [(index % columns) * width, Math.floor(index / columns) * height];
    const type = studio.world.registry.typeOf(stack);
    if (type.kind === 'block') {
      await studio.place(type, stack.attributes);
      studio.view.render(studio.frame);
      context.drawImage(canvas, left, top);
    }
    context.drawImage(icons[index], left + (type.kind === 'block' ? PICTURE : 16), top, ICON, ICON);
    const [domain, path] = stack.code.split(':');
    context.fillText(path, left + 2, top + height - 14, width - 6);
    context.fillText(domain, left + 2, top + height - 3, width - 6);
  }
  return sheet.toDataURL();
}

Object.assign(window, { drawSheet, opening });
