import { type Content, type Stack, canMerge, stackOf } from 'wildstead/api';
import { coinValueOf, moneyIn } from '../progress/money.ts';
import { NAMES } from '../progress/names.ts';
import { carriedBy, countIn, takeFrom } from '../rules/carrying.ts';
import { giveOrDrop } from '../rules/loose-items.ts';
import { type Offer, type Visit, ledgerOf } from './offers.ts';
import { forgetSale, noteSale } from './shop-queries.ts';

/** Buying back earns none, and one large deal is worth no more than this. */
const MOST_REPUTATION_PER_DEAL = 10;

export function coinOf(content: Content): Stack | undefined {
  return content.items.map((type) => stackOf(type)).find((stack) => coinValueOf(content, stack) === 1);
}

function giveCoins({ world, player }: Visit, count: number): void {
  const coin = coinOf(world.content);
  if (coin && count > 0) giveOrDrop(world, player, { ...coin, count });
}

/** With the smallest coins first, and change for the last. */
function takeCoins(visit: Visit, price: number): void {
  const valueOf = (stack: Stack): number => coinValueOf(visit.world.content, stack);
  let owed = price;
  for (const coins of carriedBy(visit.player)
    .filter(valueOf)
    .sort((a, b) => valueOf(a) - valueOf(b))) {
    const count = Math.min(coins.count, Math.max(0, Math.ceil(owed / valueOf(coins))));
    takeFrom(visit.player, ({ code }) => code === coins.code, count);
    owed -= count * valueOf(coins);
  }
  giveCoins(visit, Math.floor(-owed));
}

function book(visit: Visit, { key }: Offer, reputation: number): void {
  const { world, trader, player, shop } = visit;
  const { period, traded } = ledgerOf(visit);
  trader.setData({
    ...trader.data,
    ledger: { period, traded: { ...traded, [key]: (traded[key] ?? 0) + 1 } },
  });
  player.progress.addToStat(
    NAMES.reputation(shop.id),
    Math.sign(reputation) * Math.min(Math.abs(reputation), MOST_REPUTATION_PER_DEAL),
  );
  trader.startAnimation('deal');
  world.playSound('game:effect/coins', trader.position);
}

export function canBuy({ world, player }: Visit, { price, left, barter }: Offer): boolean {
  const carried = carriedBy(player);
  return (
    left > 0 &&
    moneyIn(world.content, carried) >= price &&
    (!barter || countIn(carried, ({ code }) => code === barter.code) >= barter.count)
  );
}

export function buy(visit: Visit, offer: Offer): void {
  const { world, player, shop } = visit;
  const { stack, price, barter, terms } = offer;
  if (barter) takeFrom(player, ({ code }) => code === barter.code, barter.count);
  takeCoins(visit, price);
  if (terms.flag) player.progress.setFlag(terms.flag);
  else giveOrDrop(world, player, stack);
  if (terms.sale !== undefined) {
    forgetSale(world, shop.id, terms.sale);
    player.progress.addToStat(NAMES.moneyEarned, -price);
  }
  book(visit, offer, terms.sale === undefined ? price : -price);
}

export function canSell({ player }: Visit, { stack, left }: Offer): boolean {
  return left > 0 && countIn(carriedBy(player), (own) => canMerge(own, stack)) >= stack.count;
}

export function sell(visit: Visit, offer: Offer): void {
  const { world, player, shop } = visit;
  const { stack, price } = offer;
  takeFrom(player, (own) => canMerge(own, stack), stack.count);
  giveCoins(visit, price);
  player.progress.addToStat(NAMES.moneyEarned, price);
  noteSale(world, shop.id, stack, price);
  book(visit, offer, price);
}
