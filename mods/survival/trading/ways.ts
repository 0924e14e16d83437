import { type Content, type ItemSpawn, type Stack, type Way, priceOf } from 'wildstead/api';
import { possibleStacks, stacksNamed } from '../queries/listing.ts';
import { coinOf } from './deals.ts';
import { MARKUP } from './offers.ts';
import { shopsOf } from './shop-data.ts';

type Lot = ItemSpawn & { price: number; tradeItemId?: string; tradeItemAmount?: number };

export function tradeWays(content: Content): Way[] {
  const coin = coinOf(content);
  if (!coin) return [];
  const coins = ({ price }: Lot, stack: Stack, markup: number): Stack => ({
    ...coin,
    count: Math.max(1, Math.round(price >= 0 ? price : priceOf(content, stack) * stack.count * markup)),
  });
  const costOf = (lot: Lot, stack: Stack): Stack[][] => {
    const { price, tradeItemId, tradeItemAmount: count = 1 } = lot;
    const barter = tradeItemId === undefined ? undefined : stacksNamed(content, tradeItemId).at(0);
    return [
      ...(price === 0 ? [] : [[coins(lot, stack, MARKUP)]]),
      ...(barter ? [[{ ...barter, count }]] : []),
    ];
  };
  return [...shopsOf(content).values()].flatMap(({ id, name = id, sells, buys, specials }) => [
    ...[...sells, ...specials].flatMap((lot) =>
      possibleStacks(content, lot).map((stack): Way => ({
        ...{ method: 'game:way-buying', inputs: costOf(lot, stack), outputs: [stack] },
        note: ['game:way-buying-note', name],
      })),
    ),
    ...buys.flatMap((lot) =>
      [...Map.groupBy(possibleStacks(content, lot), (stack) => coins(lot, stack, 1).count)].map(
        ([count, stacks]): Way => ({
          ...{ method: 'game:way-selling', inputs: [stacks], outputs: [{ ...coin, count }] },
          note: ['game:way-selling-note', name],
        }),
      ),
    ),
  ]);
}
