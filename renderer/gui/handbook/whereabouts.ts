import type { Find, Range } from '../../../shared/handbook/finds.ts';
import type { ClientHandbook } from '../../mods/client-handbook.ts';
import { t, tIfKnown } from '../text.ts';
import { distinct, familyOf, groupsOf } from './families.ts';
import { linkTo, listOf } from './sentences.ts';

/** Limits beyond these say nothing that a traveller could use. */
const [COLDEST, HOTTEST] = [-2, 30];
const MOST_OF_A_FAMILY = 3;

/** Undefined if one of them has no limits. */
function unionOf(ranges: (Range | undefined)[]): Range | undefined {
  if (!ranges.every((range) => range !== undefined)) return undefined;
  return [Math.min(...ranges.map(([min]) => min)), Math.max(...ranges.map(([, max]) => max))];
}

function warmthOf([least, most]: Range = [COLDEST, HOTTEST]): string | false {
  const [min, max] = [Math.round(least), Math.round(most)];
  if (min > COLDEST) return t(max < HOTTEST ? 'where.between' : 'where.above', { min, max });
  return max < HOTTEST && t('where.below', { max });
}

function levelOf(factor: 'rain' | 'forest', [min, max]: Range = [0, 1]): string | false {
  return min >= 0.4 ? t(`where.much-${factor}`) : max <= 0.5 && t(`where.little-${factor}`);
}

function placeOf({ lang, world: { registry } }: ClientHandbook, finds: Find[]): string {
  const [{ place }] = finds;
  const hosts = finds
    .flatMap((find) => find.near ?? [])
    .map((code) => registry.typeOf({ kind: 'block', code }));
  const near = groupsOf(
    distinct(hosts, (host) => lang.nameOf(host)),
    familyOf,
  ).flatMap((alike) => {
    const links = alike.map((host) => linkTo(lang, host));
    return links.length > MOST_OF_A_FAMILY
      ? t('where.kinds', { block: links[0], count: links.length - 1 })
      : links;
  });
  const depth = unionOf(finds.map((find) => find.depth));
  const parts = [
    place === 'deposit' || place === 'sign'
      ? t(`where.${place}`, { blocks: listOf(near, 'disjunction') })
      : (tIfKnown(`where.${place}`) ?? t('where.onsurface')),
    depth && (depth[1] <= 1 ? t('where.shallow') : t('where.depth', { min: depth[0], max: depth[1] })),
    place === 'deposit' && !depth && t('where.deep'),
    levelOf('forest', unionOf(finds.map(({ forest }) => forest))),
    levelOf('rain', unionOf(finds.map(({ rain }) => rain))),
    warmthOf(unionOf(finds.map(({ temperature }) => temperature))),
  ];
  return parts.filter(Boolean).join(', ');
}

/** Such as "on the ground, in forests", with markup. */
export function whereabouts(handbook: ClientHandbook, finds: readonly Find[]): string {
  const places = groupsOf([...new Set(finds)], ({ place, depth }) => `${place} ${depth === undefined}`);
  return [...new Set(places.map((alike) => placeOf(handbook, alike)))].join(t('where.also'));
}
