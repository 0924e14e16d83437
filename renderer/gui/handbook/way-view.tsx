import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Way } from '../../../shared/api/guidance.ts';
import { GRID_SIZE } from '../../../shared/content/recipes/grid-layout.ts';
import type { Stack } from '../../../shared/content/values.ts';
import type { KnownWay } from '../../../shared/handbook/way-index.ts';
import { stackOf } from '../../../shared/inventory/stacks.ts';
import { layOutRecipe } from '../inventory/lay-out-recipe.ts';
import { useGame, useProvided } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { MarkedUp } from '../widgets/marked-up.tsx';
import { StackLink, useSteadyTurn } from './pictures.tsx';
import { ReadingContext } from './reader.ts';

/** Draws each way of a family in turn. */
export function WayView({ family }: { family: KnownWay[] }): VNode {
  const { lang } = useGame().content;
  const [way, resting] = useSteadyTurn(family);
  const { method, inputs, tools = [], outputs, note, voxels, grid, broken, chance } = way;
  const used = useMemo(
    () => (broken ? [[stackOf(broken)]] : inputs.length > 0 ? inputs : tools.slice(0, 1)),
    [way],
  );
  const kept = grid ? [] : used[0] === tools[0] ? tools.slice(1) : tools;
  return (
    <figure class="way" {...resting}>
      <figcaption>{lang.translate(method)}</figcaption>
      <div class="way-flow">
        {grid ? <GridView {...grid} /> : <Slots lists={used} />}
        {voxels && voxels.length > 0 && <Outline voxels={voxels} />}
        <span class="crafting-arrow" />
        <Slots lists={useMemo(() => outputs.map((stack) => [stack]), [way])} />
        {chance !== undefined && (
          <small>{t('handbook.chance', { percent: Number((chance * 100).toPrecision(2)) })}</small>
        )}
        {kept.length > 0 && (
          <div class="way-aside">
            <small>{t('handbook.with')}</small>
            <Slots lists={kept} note={t('handbook.kept')} />
          </div>
        )}
        {grid && <FillButton family={family} />}
      </div>
      {note && (
        <p>
          <MarkedUp text={lang.translate(note)} />
        </p>
      )}
    </figure>
  );
}

function Slots({ lists, note }: { lists: Stack[][]; note?: string }): VNode {
  return (
    <div class="page-slots">
      {lists.map((choices, index) => (
        <StackLink key={index} choices={choices} note={note} />
      ))}
    </div>
  );
}

function GridView({ recipe, cells }: NonNullable<KnownWay['grid']>): VNode {
  return (
    <div class="way-grid">
      {Array.from({ length: GRID_SIZE * GRID_SIZE }, (_, place) => {
        const [x, y] = [place % GRID_SIZE, Math.floor(place / GRID_SIZE)];
        const index = x < recipe.width ? x + y * recipe.width : -1;
        const isTool = recipe.cells[index]?.durabilityCost !== undefined;
        return (
          <StackLink key={place} choices={cells[index] ?? []} note={isTool ? t('recipes.tool') : undefined} />
        );
      })}
    </div>
  );
}

function FillButton({ family }: { family: KnownWay[] }): VNode {
  const { content, slots } = useGame();
  const { fillGrid } = useProvided(ReadingContext);
  const carried = slots.value;
  const recipe = useMemo(
    () =>
      family
        .map(({ grid }) => grid?.recipe)
        .find((each) => each && layOutRecipe(content.registry, carried, each).length > 0),
    [family, JSON.stringify(carried)],
  );
  return (
    <div class="way-aside way-fill">
      <Button look={recipe ? 'ember' : 'wood'} disabled={!recipe} onClick={() => recipe && fillGrid(recipe)}>
        {t('handbook.fill')}
      </Button>
      {!recipe && <small>{t('recipes.missing')}</small>}
    </div>
  );
}

/** From above, and lighter where it is higher. */
function Outline({ voxels }: { voxels: NonNullable<Way['voxels']> }): VNode {
  const tops = new Map<string, (typeof voxels)[number]>();
  for (const voxel of voxels.toSorted((a, b) => a[1] - b[1])) tops.set(`${voxel[0]} ${voxel[2]}`, voxel);
  const [[left, width], [floor, layers], [back, depth]] = [0, 1, 2].map((axis) => {
    const values = [...new Set(voxels.map((voxel) => voxel[axis]))];
    return [Math.min(...values), Math.max(...values) - Math.min(...values) + 1];
  });
  return (
    <div class="way-outline">
      <svg
        viewBox={`${left - 1} ${back - 1} ${width + 2} ${depth + 2}`}
        role="img"
        aria-label={t('handbook.outline')}
      >
        {[...tops].map(([key, [x, y, z]]) => (
          <rect
            key={key}
            x={x}
            y={z}
            width={0.92}
            height={0.92}
            opacity={0.35 + (0.65 * (y - floor + 1)) / layers}
          />
        ))}
      </svg>
      {layers > 1 && <small>{t('handbook.layers', { count: layers })}</small>}
    </div>
  );
}
