import type { BarrelRecipe, Content, Dialog, Phrase, Stack, Widget } from 'wildstead/api';
import {
  type BarrelContext,
  type Batch,
  HOURS_PER_DAY,
  batchesAt,
  begin,
  isLiquid,
  stateAt,
  unpacked,
  unseal,
} from './barrel-state.ts';
import { litresOf } from './contents.ts';
import { describeFill, shownLitres } from './portion.ts';
import { measuredInputs, measuredOutput } from './recipe-amounts.ts';

const MOST_IDEAS = 4;

const text = (phrase: Phrase): Widget => ({ kind: 'text', text: phrase });
const row = (...widgets: Widget[]): Widget => ({ kind: 'row', widgets });

/** A picture, a name and an amount. */
function shown(content: Content, stack: Stack): Widget[] {
  const amount: Phrase = isLiquid(content, stack)
    ? ['game:barrel-litres', stack, shownLitres(content, stack)]
    : ['game:barrel-count', stack, stack.count];
  return [{ kind: 'stack', stack: { ...stack, count: 1 } }, text(amount)];
}

function offer(context: BarrelContext, batch: Batch): Widget {
  const { sealHours } = batch.recipe;
  const onClick = (): void => begin(context, batch);
  const wait = sealHours > 0 ? [text(['game:barrel-hours', sealHours])] : [];
  const label = sealHours > 0 ? 'game:barrel-seal' : 'game:barrel-mix';
  return row({ kind: 'button', label, onClick }, ...shown(context.world.content, batch.output), ...wait);
}

/** Some recipes that use all of the contents, with the amounts that they ask for. */
function ideas({ world, position }: BarrelContext, contents: Stack[]): Widget[] {
  const { content, queries } = world;
  const usesAll = ({ ingredients, condition }: BarrelRecipe): boolean =>
    queries.holds(condition, { position }) &&
    contents.every((stack) => ingredients.some((ingredient) => content.satisfies(ingredient, stack)));
  const recipes = new Map(content.recipes.barrel.filter(usesAll).map((recipe) => [recipe.code, recipe]));
  if (contents.length === 0) return [text('game:barrel-help')];
  if (recipes.size === 0) return [text('game:barrel-no-recipe')];
  const lines = [...recipes.values()].slice(0, MOST_IDEAS).map((recipe) => {
    const inputs = measuredInputs(content, recipe).flatMap(
      (choices) =>
        choices.find(({ code }) => contents.some((stack) => stack.code === code)) ?? choices.at(0) ?? [],
    );
    const parts = inputs.flatMap((stack, index) => [
      ...(index > 0 ? [text('+')] : []),
      shown(content, stack)[1],
    ]);
    return row(...parts, text('='), shown(content, measuredOutput(content, recipe))[1]);
  });
  return [text(recipes.size > MOST_IDEAS ? 'game:barrel-some-ideas' : 'game:barrel-ideas'), ...lines];
}

function widgetsOf(context: BarrelContext): Widget[] {
  const {
    world: { content, days },
    properties: { capacityLitres },
  } = context;
  const { liquid, item, seal } = stateAt(context);
  if (seal) {
    return [
      row(
        ...shown(content, unpacked(seal.output)),
        text(['game:barrel-hours', Math.ceil((seal.until - days) * HOURS_PER_DAY)]),
      ),
      { kind: 'bar', value: (days - seal.from) / (seal.until - seal.from) },
      { kind: 'button', label: 'game:barrel-unseal', onClick: () => unseal(context) },
    ];
  }
  const batches = batchesAt(context);
  return [
    row({ kind: 'slots', columns: 1 }, text(describeFill(content, liquid, capacityLitres))),
    { kind: 'bar', value: litresOf(content, liquid) / capacityLitres },
    ...batches.map((batch) => offer(context, batch)),
    ...(batches.length > 0
      ? []
      : ideas(
          context,
          [liquid, item].filter((stack) => stack !== null),
        )),
  ];
}

export function barrelDialog(context: BarrelContext, onClose: () => void): Dialog {
  const { position, block } = context;
  return {
    title: block.code.replace(':', ':block-'),
    container: position,
    widgets: () => widgetsOf(context),
    onClose,
  };
}
