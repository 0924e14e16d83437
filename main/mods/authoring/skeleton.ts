import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import packageJson from '../../../package.json' with { type: 'json' };
import { API_VERSION } from '../../../shared/api/mod.ts';
import { builtInMods } from '../../../shared/content/mods/load-order.ts';
import { idFromName } from '../../../shared/content/mods/mod-info.ts';
import { UserError } from '../../user-error.ts';
import { editorFiles } from './editor-files.ts';
import { drawTiles } from './tile-texture.ts';

/** Writes a working mod into a new or empty folder, and returns its id. */
export function writeSkeleton(folder: string, withCode: boolean): string {
  const name = basename(resolve(folder));
  // Taken apart first, so that an accented letter loses only its accent.
  const id = idFromName(name.normalize('NFD'));
  if (id === undefined)
    throw new UserError(
      `No mod id can be made from "${name}". Start the folder's name with a letter from a to z.`,
    );
  if (builtInMods(packageJson.version).has(id))
    throw new UserError(`The mod id "${id}" is the game's own. Give the folder another name.`);
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (stats && (!stats.isDirectory() || readdirSync(folder).length > 0)) {
    const problem = stats.isDirectory() ? 'is not empty' : 'is a file';
    throw new UserError(`${folder} ${problem}, so nothing was written. Name a new or empty folder.`);
  }

  const files = {
    ...contentFiles(id, name, withCode),
    ...(withCode && { 'main.ts': entry(id), ...editorFiles() }),
  };
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return id;
}

/** All mods share one list of behaviours, so the name holds the id. */
function behaviorName(id: string): string {
  return `${id[0].toUpperCase()}${id.slice(1)}Counter`;
}

function contentFiles(id: string, name: string, withCode: boolean): Record<string, string | Uint8Array> {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  return {
    'modinfo.json': json({
      type: withCode ? 'code' : 'content',
      modid: id,
      name,
      version: '1.0.0',
      description: 'Adds glazed tiles.',
      ...(withCode && { main: 'main.ts', apiVersion: API_VERSION }),
    }),
    [`assets/${id}/blocktypes/tiles.json`]: json({
      code: 'tiles',
      ...(withCode && { behaviors: [{ name: behaviorName(id), properties: { step: 1 } }] }),
      creativeInventory: { general: ['*'] },
      drawType: 'cube',
      textures: { all: { base: 'block/tiles' } },
      blockMaterial: 'ceramic',
      resistance: 2,
      sounds: { place: 'game:block/ceramicplace', hit: 'game:block/ceramichit', walk: 'game:walk/stone' },
    }),
    [`assets/${id}/textures/block/tiles.png`]: drawTiles(id),
    [`assets/${id}/recipes/grid/tiles.json`]: json({
      ingredientPattern: 'CS,SC',
      width: 2,
      height: 2,
      ingredients: { C: { type: 'item', code: 'game:clay-*' }, S: { type: 'item', code: 'game:stone-*' } },
      output: { type: 'block', code: 'tiles', quantity: 4 },
    }),
    [`assets/${id}/lang/en.json`]: json({
      'block-tiles': 'Glazed tiles',
      'blockdesc-tiles': withCode ? 'They count right clicks.' : 'Made of clay and stones.',
    }),
  };
}

function entry(id: string): string {
  return `import { defineBlockBehavior, defineCommand, defineMod, property, stackOf } from 'wildstead/api';

// assets/${id}/blocktypes/tiles.json names this behaviour, and sets its properties.
const counter = defineBlockBehavior('${behaviorName(id)}', {
  description: 'Counts right clicks.',
  properties: { step: property.integer(1, 'What a click adds.') },

  onUse({ world, position, player, properties }) {
    const count = Number(world.dataAt(position)?.count ?? 0) + properties.step;
    world.setData(position, { count });
    player.tell(\`These tiles have counted to \${count}.\`);
  },
});

export default defineMod({
  start(api) {
    api.registerBehavior(counter);
  },

  startServer(api) {
    api.registerCommand(
      defineCommand({
        name: '${id} tiles',
        description: 'Gives you some glazed tiles.',
        privilege: 'creative',
        run(_, caller) {
          caller.requirePlayer().give(stackOf({ kind: 'block', code: '${id}:tiles' }, 8));
          return 'Place one, and right-click it.';
        },
      }),
    );
  },
});
`;
}
