import {
  type CollectibleType,
  type Content,
  type Json,
  type Phrase,
  type Stack,
  defineItemBehavior,
  stackOf,
} from 'wildstead/api';
import { litresOf } from './contents.ts';

/** Follows keys into a type's `waterTightContainerProps`, whatever their case in the file. */
export function liquidSetting({ attributes }: CollectibleType, ...keys: string[]): Json | undefined {
  return ['waterTightContainerProps', ...keys].reduce<Json | undefined>(
    (object, wanted) =>
      Object.entries(object ?? {}).find(([key]) => key.toLowerCase() === wanted.toLowerCase())?.[1],
    attributes,
  );
}

/** The full code of the stack that a setting such as `whenFilled` names. */
export function codeIn(type: CollectibleType, setting: string): string {
  const code = String(liquidSetting(type, setting, 'stack', 'code') ?? '');
  return code.includes(':') ? code : `${type.code.split(':')[0]}:${code}`;
}

/** What a container takes from a liquid block, which never runs dry. */
export function portionsFrom(content: Content, source: CollectibleType): Stack | undefined {
  const item = content.item(codeIn(source, 'whenFilled'));
  return item && stackOf(item, Number.MAX_SAFE_INTEGER);
}

export function shownLitres(content: Content, liquid: Stack | null): number {
  return Math.round(litresOf(content, liquid) * 100) / 100;
}

export function describeFill(content: Content, liquid: Stack | null, capacity: number): Phrase {
  return liquid
    ? ['game:liquid-fill', liquid, shownLitres(content, liquid), capacity]
    : ['game:liquid-none', capacity];
}

export const liquidPortion = defineItemBehavior('ItemLiquidPortion', {
  description: 'A liquid, counted in portions as its waterTightContainerProps say.',
  describe: ({ world, stack }) => [['game:liquid-litres', shownLitres(world.content, stack)]],
});
