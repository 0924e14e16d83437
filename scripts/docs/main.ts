import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { INSTALL_DIR } from '../../main/install-paths.ts';
import { generateDocs } from './generate.ts';

for (const [path, text] of await generateDocs()) {
  const file = join(INSTALL_DIR, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
