import {
  type BlockContext,
  type BlockType,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  property,
} from 'wildstead/api';

function nextState({
  world,
  block,
  properties,
}: BlockContext<{ exchangeStates: string[] }, WorldReader>): BlockType | undefined {
  const [domain] = block.code.split(':');
  const states = properties.exchangeStates.map((state) =>
    state.includes(':') ? state : `${domain}:${state}`,
  );
  for (const [index, state] of states.entries()) {
    const parts = partsUnderStars(state, block.code);
    if (parts)
      return world.content.block(
        states[(index + 1) % states.length].replace(/\*/g, () => parts.shift() ?? ''),
      );
  }
  return undefined;
}

/** What each `*` of a pattern stands for, if the code matches it. */
function partsUnderStars(pattern: string, code: string): string[] | undefined {
  const [first, ...pieces] = pattern.split('*');
  if (!code.startsWith(first)) return undefined;
  const parts: string[] = [];
  let from = first.length;
  for (const [index, piece] of pieces.entries()) {
    const at = index === pieces.length - 1 ? code.length - piece.length : code.indexOf(piece, from);
    if (at < from || !code.startsWith(piece, at)) return undefined;
    parts.push(code.slice(from, at));
    from = at + piece.length;
  }
  return from === code.length ? parts : undefined;
}

export const exchangeOnInteract = defineBlockBehavior('ExchangeOnInteract', {
  description: 'A click turns it into the next block of a list.',
  properties: {
    exchangeStates: property.texts('The codes to go round. What a * stands for is carried over.'),
    sound: property.code('Played at each change.'),
  },

  hintPlaced: (context) => (nextState(context) ? [{ button: 'use', text: 'game:blockhint-switch' }] : []),
  canUse: (context) => !context.sneaking && nextState(context) !== undefined,

  onUse(context) {
    const { world, position, block, properties } = context;
    world.exchangeBlock(position, nextState(context) ?? block);
    if (properties.sound) world.playSound(properties.sound, centerOf(position));
  },
});
