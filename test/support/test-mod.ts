import { join } from 'node:path';
import { writeFolder } from '../main/mods/mod-on-disk.ts';
import { scratchFolder } from './scratch.ts';

/** A data folder with the mod `m`, which has these block types, by code. */
export function dataDirWithBlocks(blocks, atEnd) {
  const dataDir = scratchFolder(atEnd);
  const types = Object.entries(blocks).map(([code, type]) => [
    `assets/m/blocktypes/${code}.json`,
    { code, texture: { base: 'game:block/soil/peat' }, ...type },
  ]);
  writeFolder(join(dataDir, 'mods', 'm'), {
    'modinfo.json': { type: 'content', name: 'M', version: '1.0.0' },
    ...Object.fromEntries(types),
  });
  return dataDir;
}

/** A data folder with the content mod `m`. `files` are by their path in its assets. */
export function dataDirWithAssets(files, atEnd) {
  return writeFolder(scratchFolder(atEnd), {
    'mods/m/modinfo.json': { type: 'content', name: 'M', version: '1.0.0' },
    ...Object.fromEntries(Object.entries(files).map(([path, file]) => [`mods/m/assets/m/${path}`, file])),
  });
}

export function dataDirWith(...files) {
  return writeFolder(scratchFolder(), Object.assign({}, ...files));
}
