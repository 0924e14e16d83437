import { type BarrelRecipe, type Content, type Stack, portionsIn } from 'wildstead/api';

// A barrel recipe writes its liquids in litres, and a stack counts them in portions.

function measured(content: Content, stack: Stack, litres = stack.count): Stack {
  return { ...stack, count: portionsIn(content.typeOf(stack), litres) || stack.count };
}

export function measuredInputs(content: Content, { ingredients }: BarrelRecipe): Stack[][] {
  return ingredients.map((each) =>
    content.choicesFor(each).map((stack) => measured(content, stack, each.litres)),
  );
}

export function measuredOutput(content: Content, { output, outputLitres }: BarrelRecipe): Stack {
  return outputLitres ? measured(content, output, outputLitres) : output;
}
