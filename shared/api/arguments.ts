import { toCode } from '../content/codes.ts';
import type { BlockType, CollectibleType } from '../content/types.ts';
import type { Vec3 } from '../content/values.ts';
import { OVERWORLD, heightOf, WORLD_RADIUS, isWithinBorder } from '../voxel/coordinates.ts';
import { type Argument, type ArgumentContext, CommandError } from './command.ts';
import type { Player } from './player.ts';

function word<Value>(
  parse: (word: string, context: ArgumentContext) => Value,
  suggest?: Argument<Value>['suggest'],
): Argument<Value> {
  return {
    words: 1,
    usage: (name) => name.toUpperCase(),
    parse: ([first], context) => parse(first, context),
    suggest,
  };
}

function refuse(message: string): never {
  throw new CommandError(message);
}

function parseNumber(text: string): number {
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : refuse(`"${text}" is not a number.`);
}

function parseCoordinate(text: string, origin: number | undefined): number {
  if (!text.startsWith('~')) return parseNumber(text);
  const offset = text === '~' ? 0 : parseNumber(text.slice(1));
  return offset + (origin ?? refuse('Only a player can use "~". Give the coordinate as a number.'));
}

function asWord({ name }: Player): string {
  return name.replaceAll(' ', '_');
}

function shortCodes(types: readonly { code: string }[]): string[] {
  return types.map(({ code }) => code.replace(/^game:/, ''));
}

/** The kinds of argument that commands take. */
export const argument = {
  word: <Value>(parse: (word: string) => Value, suggestions: readonly string[] = []): Argument<Value> =>
    word(parse, () => suggestions),

  /** The rest of the line. */
  text: (): Argument<string> => ({
    words: Infinity,
    usage: (name) => `${name.toUpperCase()}…`,
    parse: (words) => words.join(' '),
  }),

  boolean: (): Argument<boolean> =>
    word(
      (text) =>
        /^(on|true|yes)$/i.test(text) ||
        (/^(off|false|no)$/i.test(text) ? false : refuse(`"${text}" is neither on nor off.`)),
      () => ['on', 'off'],
    ),

  /** One who is playing, by name. A `_` stands for a space. */
  player: (): Argument<Player> =>
    word(
      (text, { players }) =>
        players.find((player) => asWord(player).toLowerCase() === text.toLowerCase()) ??
        refuse(`Nobody named "${text}" is playing.`),
      ({ players }) => players.map(asWord),
    ),

  number: (): Argument<number> => word(parseNumber),

  integer: (min: number, max: number): Argument<number> =>
    word((text) => {
      const value = parseNumber(text);
      const fits = Number.isInteger(value) && value >= min && value <= max;
      return fits ? value : refuse(`"${text}" is not a whole number from ${min} to ${max}.`);
    }),

  choice: <const Choice extends string>(...choices: Choice[]): Argument<Choice> => ({
    ...word(
      (text) =>
        choices.find((choice) => choice === text.toLowerCase()) ??
        refuse(`"${text}" is not one of: ${choices.join(', ')}.`),
      () => choices,
    ),
    usage: () => choices.join('|'),
  }),

  /** Three coordinates inside the world. `~` is the player's own, and `~2` two more. */
  point: (suffix = ''): Argument<Vec3> => ({
    words: 3,
    usage: () => `X${suffix} Y${suffix} Z${suffix}`,
    suggest: ({ origin }) => (origin ? ['~'] : []),
    parse(words, { origin }) {
      const [x, y, z] = [origin?.x, origin?.y, origin?.z].map((own, axis) =>
        parseCoordinate(words[axis], own),
      );
      const height = heightOf(origin?.dimension ?? OVERWORLD);
      if (y < 0 || y >= height) refuse(`Y must be from 0 to ${height - 1}.`);
      if (!isWithinBorder(x, z)) refuse(`X and Z must be from ${-WORLD_RADIUS} to ${WORLD_RADIUS - 1}.`);
      return { x, y, z };
    },
  }),

  dimension: (): Argument<number> =>
    word(
      (text, { dimensions }) =>
        dimensions.find(({ id, code }) => code === toCode(text, 'game') || String(id) === text)?.id ??
        refuse(`This world has no dimension "${text}", only ${shortCodes(dimensions).join(', ')}.`),
      ({ dimensions }) => shortCodes(dimensions.filter(({ isAbsent }) => !isAbsent)),
    ),

  block: (): Argument<BlockType> =>
    word(
      (text, { content }) => content.block(toCode(text, 'game')) ?? refuse(`There is no block "${text}".`),
      ({ content }) => shortCodes(content.blocks),
    ),

  /** An item, or else a block. */
  collectible: (): Argument<CollectibleType> =>
    word(
      (text, { content }) => {
        const code = toCode(text, 'game');
        return content.item(code) ?? content.block(code) ?? refuse(`There is no item or block "${text}".`);
      },
      ({ content }) => shortCodes([...content.items, ...content.blocks]),
    ),

  optional: <Value>(inner: Argument<Value>): Argument<Value | undefined> => ({
    ...inner,
    isOptional: true,
    usage: (name) => `[${inner.usage(name)}]`,
  }),
};
