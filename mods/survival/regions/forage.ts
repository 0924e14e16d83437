import { type JsonObject, type Stack, centerOf, defineBlockBehavior } from 'wildstead/api';
import { gainExperience } from '../progress/skills.ts';
import { type Sealed, unsealed } from '../queries/listing.ts';
import { giveOrDrop } from '../rules/loose-items.ts';

export const FORAGE = 'game:forage';
const EXPERIENCE = 4;

function findIn(data: Readonly<JsonObject> | undefined): Stack[] {
  return data?.find ? [unsealed(data.find as unknown as Sealed)] : [];
}

export const forage = defineBlockBehavior('BlockForage', {
  description: 'Something that a region has put on the ground. A click takes it.',
  canUse: () => true,
  onUse({ world, position, player }) {
    for (const stack of findIn(world.dataAt(position))) giveOrDrop(world, player, stack);
    world.setBlock(position, world.content.air);
    world.playSound('game:block/plant', centerOf(position));
    gainExperience(player, 'foraging', EXPERIENCE);
  },
  resolveDrops: ({ world, position }) => findIn(world.dataAt(position)),
  resolvePick: ({ world, position, stack }) => findIn(world.dataAt(position)).at(0) ?? stack,
  resolveLook: ({ data }) => ({
    stacks: findIn(data).map((stack) => ({
      stack,
      position: { x: 0.5, y: 0.04, z: 0.5 },
      yaw: Number(data.yaw),
      maxWidth: 0.6,
    })),
  }),
  describePlaced: ({ world, position }) => findIn(world.dataAt(position)).map((stack) => ['{0}', stack]),
  hintPlaced: () => [{ button: 'use', text: 'game:forage-take' }],
});
