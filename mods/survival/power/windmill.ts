import {
  type BlockContext,
  type Content,
  type Phrase,
  type Stack,
  TICKS_PER_SECOND,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  opposite,
  stackOf,
} from 'wildstead/api';
import { DEGREES_TO, aboutY, isHorizontal } from '../blocks/orientation.ts';
import { driveIn, speedLine, turning } from './drive.ts';
import { ROTOR, sideOf, signOf } from './kinds.ts';
import { type Site, balanceOf, networkAt, networked, propertiesOf, settle } from './network.ts';
import { NOTHING, SHAPES } from './shafts.ts';
import { hasRoom, sailLengthIn, windAt } from './wind.ts';

const SAIL = 'game:sail';
const ARMS = 4;
const LONGEST = 4;
const TICKS_PER_READING = 5 * TICKS_PER_SECOND;

function sails(content: Content, count: number): Stack[] {
  const type = content.item(SAIL);
  return type && count > 0 ? [{ ...stackOf(type), count }] : [];
}

function readWind(site: Site): void {
  if (sailLengthIn(site.world.dataAt(site.position)) === 0) return;
  settle(site);
  if (driveIn(site.world.dataAt(site.position))?.speed)
    site.world.playSound('game:block/creak', centerOf(site.position), { volume: 0.5 });
  site.world.scheduleTick(site.position, TICKS_PER_READING);
}

function objectionToSails(
  { world, position, block }: BlockContext<unknown, WorldReader>,
  held: Stack,
): string | undefined {
  const length = sailLengthIn(world.dataAt(position));
  if (length >= LONGEST) return 'game:windmill-full';
  if (held.count < ARMS) return 'game:windmill-toofew';
  return hasRoom(world, position, block, length + 1) ? undefined : 'game:windmill-noroom';
}

function stateOf({ world, position, block }: BlockContext<unknown, WorldReader>): Phrase[] {
  const data = world.dataAt(position);
  const length = sailLengthIn(data);
  if (length === 0) return ['game:windmill-bare'];
  if (!hasRoom(world, position, block, length)) return ['game:windmill-blocked'];
  const wind = windAt(world, position);
  if (wind === 0) return ['game:windmill-sheltered'];
  const { supplies, load } = balanceOf(world, networkAt(world, position).members);
  const torque = supplies.reduce((sum, supply) => sum + supply.torque, 0);
  return [
    torque > load ? speedLine(driveIn(data)) : 'game:windmill-overloaded',
    ['game:windmill-balance', wind.toFixed(1), torque.toFixed(1), load.toFixed(1)],
  ];
}

export const windmillRotor = defineBlockBehavior(ROTOR.name, {
  description: 'Takes sails, and turns the shaft on the side that its `side` variant names.',
  properties: propertiesOf(ROTOR),
  ...networked(readWind),

  resolvePlacement({ world, block, face }) {
    const side = opposite(face);
    return (isHorizontal(side) ? world.content.variantOf(block, { side }) : undefined) ?? block;
  },

  resolveLook({ block, data }) {
    const drive = driveIn(data);
    if (!drive) return undefined;
    const [length, side] = [sailLengthIn(data), sideOf(block)];
    const shape = `${SHAPES}/${length > 0 ? `windmill-${length}blade` : 'windmillrotor'}`;
    const part = turning(drive, drive.sense * signOf(side), shape, 'x', [aboutY(DEGREES_TO[side] + 90)]);
    return { shape: NOTHING, parts: [part] };
  },

  canUse: ({ held }) => held?.code === SAIL,

  onUse(context) {
    const { world, position, held, player } = context;
    if (!held || objectionToSails(context, held)) return;
    const data = world.dataAt(position);
    player.useUpHeld(ARMS);
    world.setData(position, { ...data, sailLength: sailLengthIn(data) + 1 });
    world.playSound('game:block/cloth', centerOf(position));
    readWind(context);
  },

  onRemoved({ world, position, data }) {
    for (const stack of sails(world.content, ARMS * sailLengthIn(data)))
      world.dropStack(centerOf(position), stack);
  },

  describePlaced: stateOf,

  hintPlaced(context) {
    const { world, position, held } = context;
    if (held?.code === SAIL)
      return [{ button: 'use', text: objectionToSails(context, held) ?? 'game:windmill-addsails' }];
    if (sailLengthIn(world.dataAt(position)) >= LONGEST) return [];
    return [{ button: 'use', text: 'game:windmill-addsails', with: sails(world.content, ARMS) }];
  },
});
