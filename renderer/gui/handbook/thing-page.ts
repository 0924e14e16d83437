import { BASE_DOMAIN, domainOf } from '../../../shared/content/codes.ts';
import type { Lang } from '../../../shared/content/lang.ts';
import { memberAt } from '../../../shared/content/liquids.ts';
import type { CollectibleType } from '../../../shared/content/types.ts';
import type { Json, Stack } from '../../../shared/content/values.ts';
import { addressOf, writtenText } from '../../../shared/handbook/shelves.ts';
import { type KnownWay, type Thing, keyOf } from '../../../shared/handbook/way-index.ts';
import { stackOf } from '../../../shared/inventory/stacks.ts';
import type { ClientHandbook } from '../../mods/client-handbook.ts';
import { t } from '../text.ts';
import { Contents } from './contents.ts';
import { factsOf } from './facts.ts';
import { distinct, familyOf, groupsOf, handbookSetting } from './families.ts';
import { type Page, type Part, paragraph, section } from './parts.ts';
import { linkTo } from './sentences.ts';
import { whereabouts } from './whereabouts.ts';

const MOST_SOURCES_LOCATED = 4;

const isShown = ({ grid }: KnownWay): boolean => grid?.recipe.showInCreatedBy !== false;
const familyOfThing = ({ world }: ClientHandbook, thing: Thing): string =>
  familyOf(world.registry.typeOf(thing));

/** One picture for each family. */
function picturesOf(handbook: ClientHandbook, stacks: Stack[]): Stack[][] {
  const single = distinct(stacks, keyOf).map((stack) => ({ ...stack, count: 1 }));
  return groupsOf(single, (stack) => familyOfThing(handbook, stack));
}

/** Ways that differ only in their variants, or in their layout on the grid, are drawn as one. */
function familiesOf(handbook: ClientHandbook, ways: KnownWay[]): KnownWay[][] {
  const keyOfWay = ({ method, inputs, tools = [], broken, chance, note }: KnownWay): string => {
    const things = [...inputs, ...tools, broken ? [stackOf(broken)] : []].flatMap((choices) =>
      choices.slice(0, 1),
    );
    return [
      method,
      chance === undefined,
      // What is found, rather than made, has its place and time in the note.
      inputs.length === 0 && !broken && note ? handbook.lang.translate(note) : '',
      ...things.map((thing) => familyOfThing(handbook, thing)).sort(),
    ].join();
  };
  return groupsOf(ways, keyOfWay);
}

/** Where the blocks stand that it is broken or gathered from. */
function sourcesOf(handbook: ClientHandbook, ways: KnownWay[]): Part[] {
  const { lang, ways: index } = handbook;
  const sources = ways
    .flatMap<Thing>(({ broken, inputs, tools }) => broken ?? ((inputs.length === 0 && tools?.[0]) || []))
    .filter((block) => index.findsOf(block).length > 0);
  const lines = groupsOf(sources, (block) => familyOfThing(handbook, block))
    .slice(0, MOST_SOURCES_LOCATED)
    .map((blocks) => {
      const where = whereabouts(
        handbook,
        blocks.flatMap((block) => index.findsOf(block)),
      );
      const isOne = distinct(blocks, (block) => lang.nameOf(block)).length === 1;
      return t(isOne ? 'handbook.source' : 'handbook.sources', { block: linkTo(lang, blocks[0]), where });
    });
  return paragraph(lines.join('<br>'));
}

/** Those that the world offers come first, and ways that need the thing itself last. */
export function waysToGet(handbook: ClientHandbook, thing: Thing, most = Infinity): Part[] {
  const index = handbook.ways;
  const family = familyOfThing(handbook, thing);
  const isOwn = (other: Thing): boolean => familyOfThing(handbook, other) === family;
  const isMoney = (stack: Stack): boolean =>
    Boolean(handbook.world.registry.typeOf(stack).attributes.currency);
  function rankOf({ broken, inputs, tools = [], chance, outputs }: KnownWay): number {
    if (broken)
      return index.findsOf(broken).length === 0 ? 6 : chance !== undefined ? 4 : tools.length > 0 ? 2 : 0;
    const isRoundabout =
      keyOf(outputs[0]) !== keyOf(thing) || inputs.some((choices) => choices.slice(0, 1).some(isOwn));
    if (isRoundabout) return 5;
    // A lucky find or a purchase is no way to count on.
    if (inputs.length + tools.length === 0 || inputs.at(0)?.some(isMoney)) return 4.5;
    return inputs.length === 0 && tools.length === 1 ? -1 : 1;
  }
  // Taking back what one has placed is no way of getting it.
  const isTakingBack = ({ broken }: KnownWay): boolean =>
    broken !== undefined && isOwn(broken) && index.findsOf(broken).length === 0;
  const ways = index
    .making(thing)
    .filter((way) => isShown(way) && !isTakingBack(way))
    .sort((a, b) => rankOf(a) - rankOf(b));
  const families = familiesOf(handbook, ways).slice(0, most);
  const others = families.flat().filter(({ broken }) => !broken || keyOf(broken) !== keyOf(thing));
  return families.length > 0 ? [...sourcesOf(handbook, others), { kind: 'ways', families }] : [];
}

function usesOf(handbook: ClientHandbook, type: CollectibleType): Part[] {
  const { lang, ways } = handbook;
  const rows = (found: readonly KnownWay[], label: (method: string) => string): Part[] =>
    groupsOf(found.filter(isShown), ({ method }) => method).map((alike) => ({
      kind: 'stacks',
      label: label(lang.translate(alike[0].method)),
      choices: picturesOf(
        handbook,
        alike.flatMap(({ broken, outputs, grid }) =>
          broken ? stackOf(broken) : (grid?.recipe.output ?? outputs),
        ),
      ),
    }));
  const isGathered = ({ inputs, tools, broken }: KnownWay): boolean =>
    !broken && inputs.length === 0 && tools?.[0]?.length === 1 && keyOf(tools[0][0]) === keyOf(type);
  const drops = ways.breaking(type).filter(({ outputs }) => keyOf(outputs[0]) !== keyOf(type));
  const yields = [...ways.needing(type).filter(isGathered), ...drops];
  // A way that is named for this very block, as a machine's are, is told in full on its page.
  const isOwnWork = (way: KnownWay): boolean =>
    !isGathered(way) && way.method === type.code.replace(':', ':block-');
  const families = [
    ...yields.map((way) => [way]),
    ...familiesOf(handbook, ways.needing(type).filter(isOwnWork)),
  ];
  return [
    ...(families.length > 0 ? [{ kind: 'ways', families } satisfies Part] : []),
    ...rows(ways.using(type), (method) => method),
    ...rows(
      ways.needing(type).filter((way) => !isGathered(way) && !isOwnWork(way)),
      (method) => t('handbook.needed-for', { method }),
    ),
  ];
}

export function extraSections(lang: Lang, type: Pick<CollectibleType, 'code' | 'attributes'>): Part[] {
  const sections = handbookSetting(type, 'extrasections');
  const words = (kind: 'heading' | 'text', written: Json | undefined): Part[] =>
    typeof written === 'string' ? [{ kind, text: writtenText(lang, written, domainOf(type.code)) }] : [];
  return (Array.isArray(sections) ? sections : []).flatMap((extra) => [
    ...words('heading', memberAt(extra, 'title')),
    ...[memberAt(extra, 'text'), memberAt(extra, 'textparts')].flat().flatMap((text) => words('text', text)),
  ]);
}

export function pageOfThing(handbook: ClientHandbook, asked: CollectibleType): Page {
  const { lang, ways, world } = handbook;
  const variants = Contents.of(handbook).membersOf(familyOf(asked));
  const isKnown = ways.making(asked).length + ways.findsOf(asked).length + ways.using(asked).length > 0;
  const listed = variants.find(({ name }) => name === lang.nameOf(asked))?.icon;
  // Such as a lit or turned block, which is told of on the page of the one that is carried.
  const type = !isKnown && listed ? world.registry.typeOf(listed) : asked;

  const finds = ways.findsOf(type);
  const getting = [
    ...paragraph(finds.length > 0 ? t('handbook.found', { where: whereabouts(handbook, finds) }) : undefined),
    ...waysToGet(handbook, type),
  ];
  return {
    address: addressOf(type),
    title: lang.nameOf(type),
    icon: listed?.code === type.code ? listed : stackOf(type),
    modId: type.modId === BASE_DOMAIN ? undefined : type.modId,
    variants,
    parts: [
      ...paragraph(lang.descriptionOf(type)),
      ...paragraph(factsOf(lang, type)),
      ...extraSections(lang, type),
      ...section(t('handbook.getting'), getting.length > 0 ? getting : paragraph(t('handbook.unobtainable'))),
      ...section(t('handbook.uses'), usesOf(handbook, type)),
    ],
  };
}
