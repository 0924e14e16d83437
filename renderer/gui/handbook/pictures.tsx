import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Code, Stack } from '../../../shared/content/values.ts';
import { addressOf } from '../../../shared/handbook/shelves.ts';
import { useHover } from '../inventory/pointing.ts';
import { nameOfStack } from '../inventory/slot-attributes.ts';
import { useGame, useProvided } from '../services.ts';
import { t } from '../text.ts';
import { Icon, StackView } from '../widgets/stack-view.tsx';
import { useTurn } from '../widgets/use-turn.ts';
import { ReadingContext } from './reader.ts';

interface Resting {
  onMouseEnter(): void;
  onMouseLeave(): void;
}

/** Each of the choices in turn, but the same one while the mouse rests on it, so that it can be clicked. */
export function useSteadyTurn<Choice>(choices: readonly Choice[]): [Choice, Resting] {
  const [isResting, setResting] = useState(false);
  const next = useTurn(choices);
  const shown = useRef(next);
  if (!isResting || !choices.includes(shown.current)) shown.current = next;
  return [shown.current, { onMouseEnter: () => setResting(true), onMouseLeave: () => setResting(false) }];
}

/** A slot that leads to the page of what it shows. */
export function StackLink({ choices, note }: { choices: readonly Stack[]; note?: string }): VNode {
  return choices.length > 0 ? (
    <ChoiceLink choices={choices} note={note} />
  ) : (
    <span class="slot" data-count="0" />
  );
}

function ChoiceLink({ choices, note }: { choices: readonly Stack[]; note?: string }): VNode {
  const { reader } = useProvided(ReadingContext);
  const { icons } = useGame();
  const [next, resting] = useSteadyTurn(choices);
  // The turn waits for the icon, or a slow computer would show mostly blanks.
  const [drawn, setDrawn] = useState(next);
  useEffect(() => void Promise.allSettled([icons.icon(next)]).then(() => setDrawn(next)), [icons, next]);
  const stack = choices.includes(drawn) ? drawn : next;
  const oneOf = choices.length > 1 && t('handbook.one-of', { count: choices.length });
  return (
    <button
      type="button"
      class="slot"
      data-link={addressOf(stack)}
      aria-label={nameOfStack(useGame().content, stack)}
      onClick={() => reader.open(addressOf(stack))}
      {...resting}
      {...useHover({ kind: 'picture', stack, note: [note, oneOf].filter(Boolean).join('\n') })}
    >
      <StackView stack={stack} />
    </button>
  );
}

export function Portrait({ icon, creature }: { icon?: Stack; creature?: Code }): VNode {
  const { icons } = useGame();
  return (
    <span class="slot" data-plain={!icon && !creature}>
      {icon && <StackView stack={{ ...icon, count: 1 }} />}
      {creature && <Icon icons={icons} name={creature} draw={() => icons.portrait(creature)} />}
    </span>
  );
}

/** The first few, and a button for the rest. */
export function Shortened({ children, most }: { children: VNode[]; most: number }): VNode {
  const [count, setCount] = useState(most);
  const left = children.length - count;
  return (
    <>
      {children.slice(0, count)}
      {left > 0 && (
        <button type="button" class="page-more" onClick={() => setCount(count + 5 * most)}>
          {t('handbook.more', { count: left })}
        </button>
      )}
    </>
  );
}
