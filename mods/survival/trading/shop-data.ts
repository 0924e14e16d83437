import { type Content, type PropertyValues, defineDataType, property } from 'wildstead/api';
import { mergedById, remembered } from '../queries/listing.ts';

const { condition, group, integer, itemSpawn, list, number, optional, required, text } = property;
const words = (description: string): ReturnType<typeof required<string>> =>
  required(text('', `${description} A lang key with its domain, or text.`));

const terms = {
  badge: optional(text('', 'A word or two on the corner of its lots: a lang key with its domain, or text.')),
  availableStock: integer(-1, 'How many lots until the trader restocks; -1 is any.'),
  priceModifiers: property.modifiers('Change the price of a lot. Its item is Target.'),
  priceModifierMode: property.modifierMode(),
};

const fields = {
  id: required(
    text('', 'What a trader’s behaviour and PLAYER_HEARTS call it. Entries of one id are joined.'),
  ),
  name: optional(text('', 'The title of its dialog.')),
  restockDays: optional(number(3, 'Between restockings. By default, three.')),
  greetings: list(
    group(
      { text: words('What the trader says.'), condition: condition('The last that holds is said.') },
      'On opening.',
    ),
  ),
  sells: list(
    itemSpawn(
      {
        price: number(-1, 'Of a lot, in coins. By default, twice what its items are worth.'),
        ...terms,
        tradeItemId: property.itemQuery('An item that it costs too.'),
        tradeItemAmount: integer(1, 'How many of that.'),
      },
      'Each item that an entry gives is a lot for sale. Its dice are fixed until the trader restocks.',
    ),
  ),
  buys: list(
    itemSpawn(
      { price: number(-1, 'For a lot, in coins. By default, what its items are worth.'), ...terms },
      'A lot is minStack items, or else the fewest that are worth a coin.',
    ),
  ),
  specials: list(
    itemSpawn(
      {
        price: number(
          -1,
          'Of the lot, if the entry of sells gives none. By default, twice what it is worth.',
        ),
      },
      'What DISH_OF_THE_DAY chooses from.',
    ),
  ),
  questions: list(
    group(
      {
        text: words('What the trader asks, once.'),
        condition: condition('When.'),
        answers: list(
          group(
            {
              id: required(text('', 'For PLAYER_HAS_DIALOGUE_ANSWER.')),
              text: words('What the player says.'),
              reputation: number(0, 'Gained by it. 25 make a heart.'),
            },
            'The choices.',
          ),
        ),
      },
      'The first that is unanswered is asked.',
    ),
  ),
};

export const shopData = defineDataType('shops', fields);
export type Shop = PropertyValues<typeof fields>;

const byId = remembered((entries: readonly Shop[]) => mergedById(entries));
export const shopsOf = (content: Content): Map<string, Shop> => byId(content.entriesOf(shopData));
