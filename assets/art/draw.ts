import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import { format, getFileInfo, resolveConfig } from 'prettier';
import { drawEverything, modelEverything } from './catalogue.ts';

const ignorePath = join(import.meta.dirname, '../../.prettierignore');
const pictures = drawEverything();
let written = 0;
for (const [name, { width, height, data }] of pictures) {
  const file = join(import.meta.dirname, '..', name);
  const png = new PNG({ width, height });
  png.data.set(data);
  const bytes = PNG.sync.write(png, { deflateStrategy: 0 });
  if (existsSync(file) && readFileSync(file).equals(bytes)) continue;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytes);
  written++;
}
for (const [name, json] of modelEverything()) {
  const filepath = join(import.meta.dirname, '..', name);
  mkdirSync(dirname(filepath), { recursive: true });
  const { ignored } = await getFileInfo(filepath, { ignorePath });
  writeFileSync(
    filepath,
    ignored ? `${json}\n` : await format(json, { ...(await resolveConfig(filepath)), filepath }),
  );
}
console.log(`Drew ${pictures.size} pictures; ${written} changed.`);
