import {
  type Content,
  type Json,
  type Phrase,
  type Stack,
  defineItemBehavior,
  qualityOf,
  stackOf,
} from 'wildstead/api';
import { NAMES } from './names.ts';

function stackNamed(content: Content, code: Json | undefined): Stack | undefined {
  const type = typeof code === 'string' ? (content.item(code) ?? content.block(code)) : undefined;
  return type && stackOf(type);
}

export const goods = defineItemBehavior('Goods', {
  description: 'Everything has it. It shows the name, flavour and quality that a stack was given.',
  appliesTo: () => true,
  resolveName({ content, stack }): Phrase | undefined {
    const { displayName, flavor } = stack.attributes ?? {};
    if (typeof displayName === 'string') return displayName;
    const source = stackNamed(content, flavor);
    return source && ['game:goods-flavored', stackOf(stack), source];
  },
  describe: ({ stack }) => (qualityOf(stack) > 0 ? [`game:goods-quality-${qualityOf(stack)}`] : []),
});

export const recipeNote = defineItemBehavior('ItemRecipeNote', {
  description: 'Reading it teaches the recipe that the stack’s attribute `teaches` names.',
  resolveName({ content, stack }) {
    const taught = stackNamed(content, stack.attributes?.teaches);
    return taught && ['game:recipenote-of', taught];
  },
  hintHeld: ({ held }) => (held.attributes?.teaches ? [{ button: 'use', text: 'game:recipenote-hint' }] : []),
  onUseInAir({ player, held }) {
    const taught = held.attributes?.teaches;
    if (typeof taught !== 'string') return;
    const isKnown = player.progress.hasFlag(NAMES.recipe(taught));
    player.progress.setFlag(NAMES.recipe(taught));
    if (!isKnown) player.useUpHeld(1);
    player.showDialog({
      title: 'game:item-recipenote',
      widgets: () => [{ kind: 'text', text: isKnown ? 'game:recipenote-known' : 'game:recipenote-learnt' }],
    });
  },
});
