import { type Phrase, type Widget, distanceBetween } from 'wildstead/api';
import { moneyIn } from '../progress/money.ts';
import { NAMES } from '../progress/names.ts';
import { carriedBy } from '../rules/carrying.ts';
import { buy, canBuy, canSell, coinOf, sell } from './deals.ts';
import {
  DISCOUNT_PER_HEART,
  MOST_HEARTS,
  type Offer,
  type Visit,
  goodsForSale,
  goodsWanted,
  heartsWith,
  ledgerOf,
  restockDaysOf,
  subjectOf,
} from './offers.ts';

const TALKING_RANGE = 8;
const SIDES = {
  buy: { list: goodsForSale, can: canBuy, deal: buy },
  sell: { list: goodsWanted, can: canSell, deal: sell },
};
type Side = keyof typeof SIDES;

function noteOn({ price, left, barter }: Offer, side: Side): Phrase {
  if (side === 'sell' && left < Infinity)
    return left > 0 ? ['game:shop-price-wanted', price, left] : 'game:shop-none-wanted';
  if (left <= 0) return 'game:shop-none-left';
  if (barter) return [price > 0 ? 'game:shop-price-barter' : 'game:shop-barter', price, barter.count, barter];
  return left < Infinity ? ['game:shop-price-left', price, left] : ['game:shop-price', price];
}

function standingOf(visit: Visit): Widget {
  const { world, shop } = visit;
  const hearts = heartsWith(visit);
  const hours = Math.ceil(((ledgerOf(visit).period + 1) * restockDaysOf(shop) - world.days) * 24);
  const discount = Math.round(100 * DISCOUNT_PER_HEART * hearts);
  const [full, empty] = ['♥'.repeat(hearts), '♡'.repeat(MOST_HEARTS - hearts)];
  return { kind: 'text', text: ['game:shop-standing', full, empty, discount, hours] };
}

function questionOf(visit: Visit): Widget[] | undefined {
  const { world, shop, player } = visit;
  const question = shop.questions.find(
    ({ condition, answers }) =>
      answers.length > 0 &&
      !answers.some(({ id }) => player.progress.hasFlag(NAMES.answer(id))) &&
      world.queries.holds(condition, subjectOf(visit, 'question')),
  );
  const buttons = question?.answers.map(({ id, text, reputation }): Widget => ({
    kind: 'button',
    label: text,
    onClick() {
      player.progress.setFlag(NAMES.answer(id));
      player.progress.addToStat(NAMES.reputation(shop.id), reputation);
    },
  }));
  return question && [{ kind: 'text', text: question.text }, ...(buttons ?? [])];
}

export function showShop(visit: Visit): void {
  const { world, shop, trader, player } = visit;
  const greeting = shop.greetings.findLast(({ condition }) =>
    world.queries.holds(condition, subjectOf(visit, 'greeting')),
  );
  player.progress.setFlag(NAMES.met(shop.id));
  const coin = coinOf(world.content);
  let side: Side = 'buy';
  let listed: { state: string; offers: Offer[] } | undefined;
  let dealt: Offer[] = [];
  let hasSeenCounter = false;

  function turnTo(tab: Side): void {
    [side, listed, dealt] = [tab, undefined, []];
  }

  /** A dialog is drawn every tick, so its offers are made anew only when something that they follow has changed. */
  function offers(): Offer[] {
    const carried = carriedBy(player).map(({ code, count }) => code + count);
    const state = JSON.stringify([
      side,
      carried,
      ledgerOf(visit),
      Math.floor(world.days * 24),
      world.progress.stat('sales'),
      heartsWith(visit),
    ]);
    if (listed?.state === state) return listed.offers;
    // Lots keep their places, even one that a deal has done away with, or a second click would trade something else.
    const before = listed?.offers.map(({ key }) => key) ?? [];
    const placeOf = ({ key }: Offer): number => (before.includes(key) ? before.indexOf(key) : before.length);
    const all = SIDES[side].list(visit);
    for (const offer of dealt) if (!all.some(({ key }) => key === offer.key)) all.push({ ...offer, left: 0 });
    listed = { state, offers: all.sort((a, b) => placeOf(a) - placeOf(b)) };
    return listed.offers;
  }

  function counter(): Widget[] {
    hasSeenCounter = true;
    const { can, deal } = SIDES[side];
    const last = dealt.at(-1);
    const receipt: Phrase | undefined = last && [
      `game:shop-${side}-done`,
      last.stack.count,
      last.stack,
      last.price,
    ];
    const choices = offers().map((offer): Widget => ({
      ...{ kind: 'choice', stack: offer.stack, note: noteOn(offer, side), disabled: !can(visit, offer) },
      badge: offer.badge,
      onClick() {
        deal(visit, offer);
        dealt.push(offer);
      },
    }));
    const tabs = (['buy', 'sell'] as const).map((tab): Widget => ({
      kind: 'button',
      label: `game:shop-${tab}`,
      selected: tab === side,
      onClick: () => turnTo(tab),
    }));
    return [
      ...(greeting ? [{ kind: 'text', text: greeting.text } as const] : []),
      {
        kind: 'row',
        widgets: [
          ...tabs,
          ...(coin ? [{ kind: 'stack', stack: coin } as const] : []),
          { kind: 'text', text: ['game:shop-purse', moneyIn(world.content, carriedBy(player))] },
        ],
      },
      { kind: 'text', text: receipt ?? `game:shop-${side}-${choices.length > 0 ? 'how' : 'nothing'}` },
      { kind: 'row', widgets: choices },
      standingOf(visit),
    ];
  }

  player.showDialog({
    title: shop.name ?? shop.id,
    widgets: () =>
      distanceBetween(player.position, trader.position) > TALKING_RANGE
        ? [{ kind: 'text', text: 'game:shop-too-far' }]
        : // A question waits for the next visit, rather than break into a deal.
          ((hasSeenCounter ? undefined : questionOf(visit)) ?? counter()),
  });
}
