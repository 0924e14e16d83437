import { type EntityContext, defineEntityBehavior, property } from 'wildstead/api';
import { shopsOf } from './shop-data.ts';
import { showShop } from './shop-dialog.ts';

const NOTICE_RANGE = 7;

function react(
  { world, entity, properties }: EntityContext<{ voicePitch: number }>,
  gesture: 'greet' | 'refuse',
): void {
  entity.startAnimation(gesture);
  world.playSound(`game:creature/trader/${gesture}`, entity.position, { pitch: properties.voicePitch });
}

export const trader = defineEntityBehavior('trader', {
  description:
    'Faces whoever comes near, and opens its shop at a click. It plays the animations greet, deal and refuse.',
  properties: {
    shop: property.text('', 'The id of an entry of config/shops.'),
    voicePitch: property.number(1200, 'Of its hum. 100 is a semitone.'),
  },
  onSpawn: ({ world, entity }) => entity.setData({ ...entity.data, luck: world.random() }),
  onTick({ world, entity, properties }) {
    if (entity.ageInTicks % 5 !== 0) return;
    const { position, data } = entity;
    const customer = world.playersNear(position, NOTICE_RANGE).at(0)?.position;
    if (customer) entity.setYaw(Math.atan2(customer.x - position.x, customer.z - position.z));
    if (Boolean(customer) === Boolean(data.hasCustomer)) return;
    entity.setData({ ...data, hasCustomer: Boolean(customer) });
    if (customer) react({ world, entity, properties }, 'greet');
  },
  onReceiveDamage(context) {
    if (context.attacker) react(context, 'refuse');
    return undefined;
  },
  hintCreature: () => [{ button: 'use', text: 'game:shop-hint' }],
  onInteract({ world, entity, player, properties }) {
    const shop = shopsOf(world.content).get(properties.shop.toLowerCase());
    if (shop) showShop({ world, shop, trader: entity, player, picked: world.random() });
    else player.tell(['game:shop-unknown', properties.shop]);
  },
});
