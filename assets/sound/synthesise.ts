import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CATALOGUE } from './catalogue.ts';
import { encode } from './encode.ts';

let written = 0;
for (const recording of CATALOGUE) {
  const file = join(import.meta.dirname, '..', 'game', 'sounds', recording.file);
  const bytes = encode(recording.synthesise(), recording.kind);
  if (existsSync(file) && readFileSync(file).equals(bytes)) continue;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytes);
  written++;
}
console.log(`Made ${CATALOGUE.length} sounds; ${written} changed.`);
