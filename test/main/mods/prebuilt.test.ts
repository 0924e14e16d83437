import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { loadContent } from '../../../main/mods/load-content.ts';
import { Prebuilt } from '../../../main/mods/prebuilt.ts';
import { packRegistry, unpackRegistry } from '../../../shared/protocol/packed-registry.ts';
import { mod, png } from '../../support/memory-mods.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { writeFolder } from './mod-on-disk.ts';

/** Each file reaches a type of the base game in another way. */
const MEDDLER = mod('meddler', {
  'patches/all.json': [
    { file: 'game:blocktypes/soil/peat.json', op: 'add', path: '/resistance', value: 99 },
    { file: 'game:worldproperties/block/wood.json', op: 'add', path: '/variants/-', value: { code: 'yew' } },
    { file: 'game:itemtypes/resource/stick.json', op: 'add', path: '/enabled', value: false },
  ],
  'assets/game/textures/block/stone/rock/granite9.png': png(2, 2),
  'assets/game/shapes/block/basic/cross.json': { elements: [] },
  'blocktypes/chalk.json': { code: 'game:rock-chalk', resistance: 1 },
});

test('what the build made beforehand is what the loader would make, whatever a mod changes', async () => {
  const modPaths = [writeFolder(scratchFolder(), MEDDLER)];
  const [quick, plain] = [await loadContent({ modPaths }), await loadContent({ modPaths, typeMemory: {} })];
  expect(new Prebuilt().recall('game:blocktypes/stone/rock.json', quick.assetIndex)).toBeDefined();
  expect(plain.tallies.patches.of('meddler')).toEqual({ succeeded: 3, failed: 0 });
  expect(JSON.stringify(plain.registry.block('game:rock-granite').textures)).toContain('granite9');

  // A failing toEqual would spend minutes on its report.
  const differing = (a, b) =>
    a.filter((each, index) => !isDeepStrictEqual(each, b[index])).map(({ code }) => code);
  for (const kind of ['blocks', 'items', 'creatures'])
    expect(differing(plain.registry.data[kind], quick.registry.data[kind])).toEqual([]);
  expect(quick.assets.manifest()).toEqual(plain.assets.manifest());
  expect(quick.diagnostics).toEqual(plain.diagnostics);
  const shape = Object.keys(quick.assets.manifest()).findLast((name) => name.startsWith('game:shapes/'));
  expect(quick.assets.readByHash(quick.assets.manifest()[shape])).toBeDefined();

  const received = unpackRegistry(packRegistry(quick.registry));
  for (const kind of ['blocks', 'items']) expect(differing(plain.registry[kind], received[kind])).toEqual([]);
});
