import './recipe-list.css';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { parseMarkup, plainText } from '../../../shared/content/markup.ts';
import type { Stack } from '../../../shared/content/values.ts';
import { noteOnCondition } from '../../../shared/handbook/plain-ways.ts';
import type { PlayerSlots } from '../../../shared/inventory/slots.ts';
import { canMerge } from '../../../shared/inventory/stacks.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { SearchField } from '../widgets/fields.tsx';
import { StackView } from '../widgets/stack-view.tsx';
import { VirtualList } from '../widgets/virtual-list.tsx';
import { layOutRecipe } from './lay-out-recipe.ts';
import { perContent } from './per-content.ts';
import { pressHandlers, useHover } from './pointing.ts';
import { RecipeBook, type RecipeOffer } from './recipe-book.ts';
import { nameOfStack } from './slot-attributes.ts';

const ROW_REM = 4.9;

const bookOf = perContent((content) => new RecipeBook(content));

/** The same however the stacks are arranged, so that moving them does not rank the recipes again. */
function totalsOf({ hotbar, backpack, grid, cursor }: PlayerSlots): Stack[] {
  const totals: Stack[] = [];
  for (const stack of [...hotbar, ...backpack, ...grid, ...cursor]) {
    if (!stack) continue;
    const at = totals.findIndex((other) => canMerge(other, stack));
    if (at < 0) totals.push(stack);
    else totals[at] = { ...stack, count: totals[at].count + stack.count };
  }
  return totals.sort((a, b) => a.code.localeCompare(b.code));
}

export function RecipeList(): VNode {
  const { content, slots } = useGame();
  const [query, setQuery] = useState('');
  const owned = totalsOf(slots.value);
  const offers = useMemo(() => bookOf(content).offers(owned, query), [JSON.stringify(owned), query]);
  return (
    <div class="inventory-column recipes">
      <SearchField label={t('recipes.search')} value={query} onInput={setQuery} />
      <VirtualList
        label={t('recipes.title')}
        items={offers}
        columns={1}
        rowRem={ROW_REM}
        topic={query}
        emptyText={t('recipes.none')}
        renderItem={(offer) => <RecipeRow key={offer.recipe} offer={offer} />}
      />
    </div>
  );
}

function RecipeRow({ offer: { recipe, supplies, readiness } }: { offer: RecipeOffer }): VNode {
  const game = useGame();
  const { content } = game;
  const name = nameOfStack(content, recipe.output);
  const isBarred = recipe.condition !== undefined && game.unmet.value.includes(recipe.condition);
  const isCraftable = readiness === 1 && !isBarred;
  const pictures = recipe.cells.map(
    (cell, index) => cell && { ...(supplies[index] ?? bookOf(content).exampleOf(cell)), count: cell.count },
  );
  const why = isBarred
    ? plainText(parseMarkup(content.lang.translate(noteOnCondition(content.registry, recipe))))
    : undefined;
  const note = why ?? t(isCraftable ? 'recipes.craftable' : 'recipes.missing');

  function layOut(): void {
    for (const action of layOutRecipe(content.registry, game.slots.peek(), recipe)) game.act(action);
  }

  return (
    <button
      type="button"
      class="recipe"
      data-recipe={recipe.output.code}
      aria-label={t('recipes.label', { count: recipe.output.count, name })}
      aria-disabled={!isCraftable}
      {...useHover({ kind: 'picture', stack: recipe.output, note })}
      {...pressHandlers(layOut)}
    >
      <span class="recipe-layout" style={{ '--side': Math.max(2, recipe.width, recipe.height) }}>
        {pictures.map((stack, index) => {
          const cell = recipe.cells[index];
          const area = `${Math.floor(index / recipe.width) + 1} / ${(index % recipe.width) + 1}`;
          const isTool = cell?.durabilityCost !== undefined;
          return (
            stack && (
              <RecipeCell
                key={index}
                stack={stack}
                area={area}
                isOwned={supplies[index] !== null}
                isTool={isTool}
              />
            )
          );
        })}
      </span>
      <span class="recipe-text">
        <strong>{name}</strong>
        <small>
          {why ??
            listOf(
              pictures.flatMap((stack) =>
                stack ? { name: nameOfStack(content, stack), count: stack.count } : [],
              ),
            )}
        </small>
      </span>
      <span class="slot">
        <StackView stack={recipe.output} />
      </span>
    </button>
  );
}

function listOf(ingredients: { name: string; count: number }[]): string {
  const totals = new Map<string, number>();
  for (const { name, count } of ingredients) totals.set(name, (totals.get(name) ?? 0) + count);
  return [...totals]
    .map(([name, count]) => (count > 1 ? t('recipes.label', { count, name }) : name))
    .join(', ');
}

function RecipeCell(props: { stack: Stack; area: string; isOwned: boolean; isTool: boolean }): VNode {
  const { stack, area, isOwned, isTool } = props;
  const note = isTool ? t('recipes.tool') : undefined;
  return (
    <span
      class="recipe-cell"
      data-owned={isOwned}
      style={{ gridArea: area }}
      {...useHover({ kind: 'picture', stack, note })}
    >
      <StackView stack={stack} />
    </span>
  );
}
