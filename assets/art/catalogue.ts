import type { Picture } from './paint/picture.ts';
import { appIcon } from './scenes/icon.ts';
import { building } from './sets/building.ts';
import { crafts } from './sets/crafts.ts';
import { creatures, creatureShapes } from './sets/creatures.ts';
import { engine } from './sets/engine.ts';
import { EXAMPLES_FOLDER, examples } from './sets/examples.ts';
import { farming } from './sets/farming.ts';
import { icons } from './sets/icons.ts';
import { items } from './sets/items.ts';
import { minerals } from './sets/minerals.ts';
import { people, peopleShapes } from './sets/people.ts';
import { plants } from './sets/plants.ts';
import { terrain } from './sets/terrain.ts';
import { trees } from './sets/trees.ts';
import { wilds } from './sets/wilds.ts';

export const TEXTURE_FOLDER = 'game/textures';

/** The text of each shape that a script makes, by its path under assets/. */
export function modelEverything(): Map<string, string> {
  return new Map(
    [...peopleShapes(), ...creatureShapes()].map(([name, shape]) => [
      `game/shapes/${name}.json`,
      JSON.stringify(shape),
    ]),
  );
}

/** Every picture in the game, by its path under assets/. */
export function drawEverything(): Map<string, Picture> {
  const pictures = new Map<string, Picture>([['icon.png', appIcon()]]);
  for (const set of [
    terrain,
    trees,
    plants,
    minerals,
    building,
    crafts,
    farming,
    items,
    icons,
    wilds,
    people,
    creatures,
    engine,
  ]) {
    for (const [name, picture] of set()) pictures.set(`${TEXTURE_FOLDER}/${name}.png`, picture);
  }
  for (const [name, picture] of examples()) pictures.set(`${EXAMPLES_FOLDER}/${name}.png`, picture);
  return pictures;
}
