// What a trader will sell and buy just now. Nothing here changes the world.

import {
  type Creature,
  type Player,
  type QuerySubject,
  type Stack,
  type World,
  canMerge,
  priceOf,
} from 'wildstead/api';
import { NAMES, REPUTATION_PER_HEART } from '../progress/names.ts';
import { diceFrom } from '../queries/listing.ts';
import { carriedBy } from '../rules/carrying.ts';
import type { Shop } from './shop-data.ts';
import { type Terms, splitTerms } from './shop-queries.ts';

export const MARKUP = 2;
export const DISCOUNT_PER_HEART = 0.02;
export const MOST_HEARTS = 10;
const MOST_OFFERS = 96;

export interface Visit {
  world: World;
  shop: Shop;
  trader: Creature;
  player: Player;
  /** Drawn as the dialog opened. */
  picked: number;
}

export interface Offer {
  /** Names it in the trader's count of lots. */
  key: string;
  stack: Stack;
  price: number;
  /** Lots. */
  left: number;
  /** What it costs besides coins. */
  barter?: Stack;
  terms: Partial<Terms>;
  badge?: string;
}

interface Ledger {
  period: number;
  traded: Record<string, number>;
}

export const heartsWith = ({ player, shop }: Visit): number =>
  Math.min(
    MOST_HEARTS,
    Math.max(0, Math.floor(player.progress.stat(NAMES.reputation(shop.id)) / REPUTATION_PER_HEART)),
  );

export const restockDaysOf = ({ restockDays = 3 }: Shop): number => Math.max(1 / 24, restockDays);

export function ledgerOf({ world, shop, trader }: Visit): Ledger {
  const period = Math.floor(world.days / restockDaysOf(shop));
  const kept = Object(trader.data.ledger) as Ledger;
  return kept.period === period ? kept : { period, traded: {} };
}

/** Each entry has dice of its own, so that one which comes or goes leaves the others as they were. */
export function subjectOf(visit: Visit, key: string): QuerySubject {
  const { world, shop, trader, player, picked } = visit;
  const start = world.queries.seeded(shop.id, Number(trader.data.luck), ledgerOf(visit).period, key);
  return { player, position: trader.position, random: diceFrom(start), values: { shop: shop.id, picked } };
}

function lotsLeft(visit: Visit, key: string, availableStock: number): number {
  return availableStock < 0 ? Infinity : availableStock - (ledgerOf(visit).traded[key] ?? 0);
}

function teachesNothing({ player }: Visit, { attributes }: Stack): boolean {
  return typeof attributes?.teaches === 'string' && player.progress.hasFlag(NAMES.recipe(attributes.teaches));
}

export function goodsForSale(visit: Visit): Offer[] {
  const { queries, content } = visit.world;
  const offers = visit.shop.sells.flatMap((entry, index): Offer[] => {
    const subject = subjectOf(visit, `sells ${entry.id} ${index}`);
    if (!queries.holds(entry.condition, subject)) return [];
    return queries
      .spawn(entry, subject)
      .filter((stack) => !teachesNothing(visit, stack))
      .slice(0, MOST_OFFERS)
      .map((found) => {
        const [stack, terms] = splitTerms(found);
        const key = `sells ${entry.id} ${index} ${stack.code} ${terms.sale ?? ''}`;
        const asked =
          entry.price >= 0 ? entry.price : (terms.price ?? priceOf(content, stack) * stack.count * MARKUP);
        const modified = queries.modify(asked, entry.priceModifiers, entry.priceModifierMode, {
          ...subject,
          target: stack,
        });
        // What was sold here comes back at the price that was paid, or selling it again would make money.
        const discounted =
          terms.sale === undefined ? modified * (1 - DISCOUNT_PER_HEART * heartsWith(visit)) : asked;
        const swapped = terms.replaces ?? entry.tradeItemId;
        const wanted = swapped === undefined ? undefined : queries.items(swapped).at(0);
        const barter = wanted && { ...wanted, count: terms.replaces ? 1 : entry.tradeItemAmount };
        const price = Math.max(barter || entry.price === 0 ? 0 : 1, Math.round(discounted));
        const left = lotsLeft(visit, key, entry.availableStock);
        return { key, stack, price, left, barter, terms, badge: entry.badge };
      });
  });
  return offers.slice(0, MOST_OFFERS);
}

/** A lot of each kind of thing that is wanted: those that the player carries first, at their own quality. */
export function goodsWanted(visit: Visit): Offer[] {
  const { queries, content } = visit.world;
  const carried = carriedBy(visit.player).filter(
    (stack, index, all) => all.findIndex((other) => canMerge(other, stack)) === index,
  );
  const offers = visit.shop.buys.flatMap((entry, index) => {
    const subject = subjectOf(visit, `buys ${entry.id} ${index}`);
    const kinds = queries.holds(entry.condition, subject) ? queries.spawn(entry, subject) : [];
    return kinds.flatMap((kind) => {
      const owned = carried.filter(({ code }) => code === kind.code);
      return (owned.length > 0 ? owned : [kind]).flatMap((sample) => {
        const each = priceOf(content, sample);
        const count = entry.minStack > 0 || entry.price >= 0 ? kind.count : Math.ceil(1 / each - 1e-9);
        const stack = { ...sample, count };
        const worth = entry.price >= 0 ? entry.price : each * count;
        const price = Math.floor(
          1e-9 +
            queries.modify(worth, entry.priceModifiers, entry.priceModifierMode, {
              ...subject,
              target: stack,
            }),
        );
        const key = `buys ${entry.id} ${index} ${kind.code}`;
        const isFair = price >= 1 && count <= content.typeOf(kind).maxStackSize;
        return isFair
          ? {
              key,
              stack,
              price,
              left: lotsLeft(visit, key, entry.availableStock),
              terms: {},
              badge: entry.badge,
              isOwned: owned.length > 0,
            }
          : [];
      });
    });
  });
  return offers.sort((a, b) => Number(b.isOwned) - Number(a.isOwned)).slice(0, MOST_OFFERS);
}
