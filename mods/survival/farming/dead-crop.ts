import { defineBlockBehavior, stackOf } from 'wildstead/api';
import { rooted } from '../blocks/plant.ts';
import { isSeedCode } from './crop-props.ts';

export const DEAD_CROP = 'game:deadcrop';

export const deadCrop = defineBlockBehavior('BlockDeadCrop', {
  description: 'What frost, heat or age leaves of a crop. It gives the seed back.',
  ...rooted,

  describePlaced: () => ['game:crop-dead'],
  hintPlaced: () => [{ button: 'attack', hold: true, text: 'game:hint-clear-crop' }],

  resolveDrops({ world, position, drops }) {
    const crop = world.dataAt(position)?.crop;
    const yields = typeof crop === 'string' ? world.content.block(crop)?.drops : undefined;
    const seed = yields?.find(({ code }) => isSeedCode(code));
    return seed ? [...drops, stackOf(seed)] : drops;
  },
});
