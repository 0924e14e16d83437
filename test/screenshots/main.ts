import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { INSTALL_DIR } from '../../main/install-paths.ts';
import { MENU_SCENES, inMenus } from './menu-scenes.ts';
import { NEAR_SCENES, WIDE_SCENES, inWorld } from './world-scenes.ts';

/** The scenes of a set share one run of the game. */
const SETS = [
  { scenes: MENU_SCENES, open: inMenus },
  { scenes: NEAR_SCENES, open: (shoot) => inWorld(64, shoot) },
  { scenes: WIDE_SCENES, open: (shoot) => inWorld(128, shoot) },
];
const NAMES = SETS.flatMap(({ scenes }) => Object.keys(scenes));

program
  .name('npm run screenshots --')
  .description('Plays the game, and takes the pictures of the README and the docs.')
  .addArgument(new Argument('[names...]', 'the pictures to take; by default all').choices(NAMES))
  .option('--out <folder>', 'where they go', join(INSTALL_DIR, 'docs', 'images'))
  .parse();
const wanted = program.args.length > 0 ? program.args : NAMES;
const { out } = program.opts();

mkdirSync(out, { recursive: true });
for (const { scenes, open } of SETS) {
  const names = Object.keys(scenes).filter((name) => wanted.includes(name));
  if (names.length === 0) continue;
  await open(async (subject) => {
    for (const name of names) {
      const picture = await scenes[name](subject);
      writeFileSync(join(out, `${name}.jpg`), picture);
      console.log(`${name}.jpg: ${Math.round(picture.length / 1000)} kB`);
    }
  });
}
