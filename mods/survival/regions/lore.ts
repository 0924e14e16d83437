import {
  type Content,
  type ItemQuery,
  type PropertyValues,
  type QueryContext,
  type Stack,
  defineDataType,
  defineItemBehavior,
  property,
} from 'wildstead/api';
import { item } from '../fire/common.ts';
import { NAMES } from '../progress/names.ts';

const fields = {
  id: property.required(property.text('', 'What PLAYER_HAS_READ_LETTER calls it.')),
  kind: property.choice(['note', 'book'], 'A book is found once in a world, and a note once by each player.'),
  title: property.required(property.text('', 'A lang key with its domain, or text.')),
  text: property.required(property.text('', 'Likewise.')),
};

export const loreData = defineDataType('lore', fields);
type Lore = PropertyValues<typeof fields>;

function unfound(
  content: Content,
  kind: string,
  {
    world,
    player,
  }: Pick<QueryContext, 'world'> & { player?: Pick<NonNullable<QueryContext['player']>, 'progress'> },
): Lore | undefined {
  const progress = kind === 'book' ? world.progress : player?.progress;
  return content
    .entriesOf(loreData)
    .find((lore) => lore.kind === kind && !progress?.hasFlag(NAMES.read(lore.id)));
}

function loreOf(content: Content, { attributes }: Stack): Lore | undefined {
  return content.entriesOf(loreData).find(({ id }) => id === attributes?.lore);
}

export const loreItem = defineItemBehavior('ItemLore', {
  description:
    'A note or a book. When it is first read, it becomes the next piece of lore that is still unfound.',
  resolveName: ({ content, stack }) => loreOf(content, stack)?.title,
  hintHeld: () => [{ button: 'use', text: 'game:recipenote-hint' }],
  onUseInAir({ world, player, held }) {
    const { content } = world;
    const lore =
      loreOf(content, held) ?? unfound(content, content.typeOf(held).variant.kind, { world, player });
    if (!lore) return player.tell('game:lore-nothing-new');
    player.setHeldStack({ ...held, attributes: { ...held.attributes, lore: lore.id } });
    for (const { progress } of [world, player]) progress.setFlag(NAMES.read(lore.id));
    player.showDialog({ title: lore.title, widgets: () => [{ kind: 'text', text: lore.text }] });
  },
});

function loreOrElse(name: string, kind: Lore['kind'], whom: string): ItemQuery {
  return {
    name,
    usage: '[item query]',
    description: `A ${kind}, while there is one that ${whom} has not read. After that, what the other query gives.`,
    example: `${name} bone`,
    read(words) {
      const otherwise = words.left > 0 ? words.items() : (): Stack[] => [];
      return (context) =>
        unfound(words.content, kind, context) ? [item(`lore-${kind}`)] : otherwise(context);
    },
  };
}

export const LORE_QUERIES = [
  loreOrElse('LOST_BOOK_OR_ITEM', 'book', 'anyone'),
  loreOrElse('SECRET_NOTE_OR_ITEM', 'note', 'the player'),
];
