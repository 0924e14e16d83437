import {
  type Content,
  type ItemQuery,
  type ItemType,
  type JsonObject,
  type Stack,
  type World,
  stackOf,
} from 'wildstead/api';
import { item } from '../fire/common.ts';
import { dayNumber } from '../queries/common.ts';
import { diceFrom, isCode } from '../queries/listing.ts';
import { shopsOf } from './shop-data.ts';

const REMEMBERED_SALES = 6;
const TOWN_KEY = 'townKey';

/** What a query says of its item beyond the item itself. A shop reads it and takes it off. */
export interface Terms extends JsonObject {
  price: number;
  /** The code of what is handed in. */
  replaces: string;
  /** Is set for the buyer, who gets no item. */
  flag: string;
  /** It goes from the shop's list of sales when it is bought back. */
  sale: number;
}

const withTerms = (stack: Stack, terms: Partial<Terms>): Stack => ({
  ...stack,
  attributes: { ...stack.attributes, terms: terms as JsonObject },
});

export function splitTerms({
  attributes: { terms, ...attributes } = {},
  ...stack
}: Stack): [Stack, Partial<Terms>] {
  return [
    Object.keys(attributes).length > 0 ? { ...stack, attributes } : stack,
    Object(terms) as Partial<Terms>,
  ];
}

const salesKey = (shop: string): string => `sales:${shop}`;
const salesOf = (world: World, shop: string): Stack[] =>
  JSON.parse(world.progress.text(salesKey(shop)) ?? '[]') as Stack[];

export function noteSale(world: World, shop: string, stack: Stack, price: number): void {
  world.progress.addToStat('sales', 1);
  const sales = [withTerms(stack, { price, sale: world.progress.stat('sales') }), ...salesOf(world, shop)];
  world.progress.setText(salesKey(shop), JSON.stringify(sales.slice(0, REMEMBERED_SALES)));
}

export function forgetSale(world: World, shop: string, sale: number): void {
  world.progress.setText(
    salesKey(shop),
    JSON.stringify(salesOf(world, shop).filter((stack) => splitTerms(stack)[1].sale !== sale)),
  );
}

/** The weakest like tool of a higher tier that has a price. */
function upgradeOf(content: Content, stack: Stack): ItemType | undefined {
  const { tool, toolTier, code } = content.typeOf(stack);
  const stem = code.slice(0, code.indexOf('-') + 1);
  return content.items
    .filter(
      (type) =>
        tool &&
        type.tool === tool &&
        type.toolTier > toolTier &&
        type.code.startsWith(stem) &&
        type.attributes.price,
    )
    .sort((a, b) => a.toolTier - b.toolTier || a.durability - b.durability)
    .at(0);
}

export const SHOP_QUERIES: ItemQuery[] = [
  {
    name: 'DISH_OF_THE_DAY',
    usage: '',
    description: 'Today’s pick from the specials of the shop that is open, or of all shops.',
    example: 'DISH_OF_THE_DAY',
    read:
      ({ content }) =>
      (context) => {
        const { world, values, days, seeded } = context;
        const shops = [...shopsOf(content).values()].filter(({ id }) => (values.shop ?? id) === id);
        const subject = {
          ...context,
          random: diceFrom(seeded('special', String(values.shop), dayNumber(days))),
        };
        const specials = shops
          .flatMap((shop) => shop.specials)
          .filter(({ condition }) => world.queries.holds(condition, subject));
        const special = specials.at(Math.floor(subject.random() * specials.length));
        const stack = special && world.queries.spawnOne(special, subject);
        if (!stack) return [];
        return [values.shop && special.price >= 0 ? withTerms(stack, { price: special.price }) : stack];
      },
  },
  {
    name: 'ITEMS_SOLD_BY_PLAYER',
    usage: 'shop',
    description: `The last ${REMEMBERED_SALES} lots that players sold to that shop. They cost there what was paid for them.`,
    example: 'ITEMS_SOLD_BY_PLAYER pedlar',
    read(words) {
      const name = words.word('shop');
      const shop =
        shopsOf(words.content).get(name.toLowerCase()) ?? words.refuse(`There is no shop "${name}".`);
      return ({ world, values }) =>
        salesOf(world, shop.id).map((stack) => (values.shop === shop.id ? stack : splitTerms(stack)[0]));
    },
  },
  {
    name: 'TOOL_UPGRADES',
    usage: '[code]',
    description:
      'The next tier of each tool that the player carries, or of such tools. A shop takes the old one, and asks what the new is worth.',
    example: 'TOOL_UPGRADES pickaxe-*',
    read(words) {
      const pattern = words.left > 0 ? words.code('tool') : '*:*';
      return ({ player, values }) => {
        const tools = new Map(
          player
            ?.carried()
            .filter((stack) => isCode(pattern, stack))
            .map((stack) => [stack.code, stack]),
        );
        return [...tools.values()].flatMap((stack) => {
          const better = upgradeOf(words.content, stack);
          if (!better) return [];
          return values.shop
            ? withTerms(stackOf(better), { replaces: stack.code, price: Number(better.attributes.price) })
            : stackOf(better);
        });
      };
    },
  },
  {
    name: 'SHOP_TOWN_KEY',
    usage: '',
    description: `In a shop only: a token that sets the buyer’s flag \`${TOWN_KEY}\`, until they have it.`,
    example: 'SHOP_TOWN_KEY',
    read:
      () =>
      ({ values, player }) =>
        values.shop && !player?.progress.hasFlag(TOWN_KEY)
          ? [withTerms(item('tradertoken'), { flag: TOWN_KEY })]
          : [],
  },
];
