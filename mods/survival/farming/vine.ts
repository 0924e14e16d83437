import {
  type BlockType,
  HORIZONTAL_FACES,
  type Position,
  type World,
  canReplace,
  defineBlockBehavior,
  isSideSolid,
  neighbor,
  opposite,
} from 'wildstead/api';
import { isHorizontal } from '../blocks/orientation.ts';
import { isSupportedFrom } from '../blocks/support.ts';
import { type CropProps, isCrop } from './crop-props.ts';
import { luckAt } from './luck.ts';

const bearsRipeFruit = (block: BlockType): boolean => block.variant.state === 'ripe';

export const vine = defineBlockBehavior('BlockPumpkinVine', {
  description: 'Creeps from the crop on its `side`. Its `state` goes from blooming through green to ripe.',

  onNeighborChanged({ world, position, block }) {
    const { side } = block.variant;
    const root = isHorizontal(side) ? neighbor(position, side) : position;
    const isFed = bearsRipeFruit(block) || !world.isLoaded(root) || isCrop(world.blockAt(root));
    if (!isFed || !isSupportedFrom(world, position, 'down')) world.breakBlock(position);
  },

  describePlaced: ({ block }) => (bearsRipeFruit(block) ? [] : ['game:vine-growing']),
  hintPlaced: ({ block }) =>
    bearsRipeFruit(block) ? [{ button: 'attack', hold: true, text: 'game:blockhint-harvest' }] : [],
});

function hasRoom(world: World, cell: Position, block: BlockType): boolean {
  return (
    canReplace(world.blockAt(cell), block) &&
    world.liquidAt(cell) === world.content.air &&
    isSideSolid(world.blockAt(neighbor(cell, 'down')), 'up')
  );
}

/** The crop at `root` has gone from one stage to a later one. It puts out vines once, and they ripen with it. */
export function growVines(world: World, root: Position, crop: CropProps, from: number, to: number): void {
  const { vines, stages } = crop;
  if (!vines || to < vines.fromStage) return;
  const state = to >= stages ? 'ripe' : 2 * to >= vines.fromStage + stages ? 'green' : 'blooming';
  let toSprout = from < vines.fromStage ? Math.floor(vines.count + luckAt(root, 3)) : 0;
  const first = Math.floor(luckAt(root, 4) * HORIZONTAL_FACES.length);

  for (const face of [...HORIZONTAL_FACES.slice(first), ...HORIZONTAL_FACES.slice(0, first)]) {
    const [cell, side] = [neighbor(root, face), opposite(face)];
    const [standing, next] = [world.blockAt(cell), world.content.block(`${vines.code}-${state}-${side}`)];
    if (!next) return;
    const isOwn =
      standing.className === vine.name && standing.variant.side === side && !bearsRipeFruit(standing);
    if (isOwn || (hasRoom(world, cell, next) && toSprout-- > 0)) world.setBlock(cell, next);
  }
}
