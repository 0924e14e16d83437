import {
  type Player,
  type Position,
  type ServerApi,
  type World,
  defineItemBehavior,
  neighbor,
} from 'wildstead/api';
import { workspaceOf } from './workspace.ts';

export const PRIVILEGE = 'worldedit';
export const WAND = 'game:magicwand';
const OUTLINE_SECONDS = 0.5;

/** The lowest corner that stands a box of the clipboard's size on a cell. */
function originOn(world: World, player: Player, cell: Position): Position {
  const { x, z } = workspaceOf(world, { player }).requireClipboard().size;
  return { ...cell, x: cell.x - Math.floor(x / 2), z: cell.z - Math.floor(z / 2) };
}

export const wand = defineItemBehavior('ItemMagicWand', {
  description: 'Marks the corners of a box for WorldEdit, and moves the preview of a paste.',

  resolveStroke: ({ world, held }) =>
    held && world.content.typeOf(held).className === 'ItemMagicWand'
      ? { touches: [{ x1: 0, y1: 0, z1: 0, x2: 1, y2: 1, z2: 1 }], seconds: 0.4 }
      : undefined,

  onStroke({ world, player, button, clicked, face }) {
    if (!player.hasPrivilege(PRIVILEGE)) return player.tell(`The wand needs the privilege "${PRIVILEGE}".`);
    const workspace = workspaceOf(world, { player });
    if (button === 'use' && workspace.preview && !world.structureAt(clicked))
      workspace.movePreview(world, originOn(world, player, neighbor(clicked, face)));
    else player.tell(workspace.mark(button === 'attack' ? 0 : 1, clicked));
  },

  hintHeld: ({ target }) =>
    target
      ? [
          { button: 'attack', text: 'game:wand-start' },
          { button: 'use', text: 'game:wand-end' },
        ]
      : [],
});

/** While the wand is in the hand. */
export function showSelections({ world, players, every }: ServerApi): void {
  every(OUTLINE_SECONDS, () => {
    for (const player of players().filter(({ heldStack }) => heldStack?.code === WAND)) {
      for (const point of workspaceOf(world, { player }).outline()) {
        const mark = { count: 1, speed: 0, gravity: 0, size: 0.1, lifeSeconds: 1.5 * OUTLINE_SECONDS };
        world.spawnParticles(point, { ...mark, color: [120, 230, 255] });
      }
    }
  });
}
