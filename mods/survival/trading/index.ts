import {
  type CommonApi,
  type Content,
  type ItemSpawn,
  type Stack,
  type Way,
  defineEntityBehavior,
  priceOf,
  property,
} from 'wildstead/api';
import { possibleStacks } from '../queries/listing.ts';
import { coinOf } from './deals.ts';
import { shopData, shopsOf } from './shop-data.ts';
import { showShop } from './shop-dialog.ts';
import { SHOP_QUERIES } from './shop-queries.ts';

const NOTICE_RANGE = 6;

const trader = defineEntityBehavior('trader', {
  description: 'Faces whoever comes near, and opens its shop at a click.',
  properties: { shop: property.text('', 'The id of an entry of config/shops.') },
  onSpawn: ({ world, entity }) => entity.setData({ ...entity.data, luck: world.random() }),
  onTick({ world, entity }) {
    if (entity.ageInTicks % 5 !== 0) return;
    const customer = world.playersNear(entity.position, NOTICE_RANGE).at(0)?.position;
    if (customer) entity.setYaw(Math.atan2(customer.x - entity.position.x, customer.z - entity.position.z));
  },
  hintCreature: () => [{ button: 'use', text: 'game:shop-hint' }],
  onInteract({ world, entity, player, properties }) {
    const shop = shopsOf(world.content).get(properties.shop.toLowerCase());
    if (shop) showShop({ world, shop, trader: entity, player, picked: world.random() });
    else player.tell(['game:shop-unknown', properties.shop]);
  },
});

function tradeWays(content: Content): Way[] {
  const coin = coinOf(content);
  if (!coin) return [];
  const coins = (price: number, [stack]: Stack[], markup: number): Stack => ({
    ...coin,
    count: Math.max(1, Math.round(price >= 0 ? price : priceOf(content, stack) * stack.count * markup)),
  });
  return [...shopsOf(content).values()].flatMap(({ id, name = id, sells, buys, specials }) => [
    ...[...sells, ...specials].flatMap((entry: ItemSpawn & { price?: number }) =>
      possibleStacks(content, entry).map((stack): Way => ({
        ...{ method: 'game:way-buying', inputs: [[coins(entry.price ?? -1, [stack], 2)]], outputs: [stack] },
        note: ['game:way-buying-note', name],
      })),
    ),
    ...buys.flatMap((entry): Way[] => {
      const stacks = possibleStacks(content, entry);
      const way = {
        method: 'game:way-selling',
        inputs: [stacks],
        note: ['game:way-selling-note', name] as const,
      };
      return stacks.length > 0 ? [{ ...way, outputs: [coins(entry.price, stacks, 1)] }] : [];
    }),
  ]);
}

export const trading = {
  start(api: CommonApi): void {
    api.registerDataType(shopData);
    api.registerEntityBehavior(trader);
    for (const query of SHOP_QUERIES) api.registerItemQuery(query);
    api.registerWays(tradeWays);
  },
};
