import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { durabilityLeft } from '../../../shared/content/recipes/ingredient.ts';
import type { Stack } from '../../../shared/content/values.ts';
import { showsCodes } from '../authoring/client-commands.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { HandbookKey } from '../widgets/handbook-key.tsx';
import { useWindowEvent } from '../widgets/hooks.ts';
import { MarkedUp } from '../widgets/marked-up.tsx';
import { StackView } from '../widgets/stack-view.tsx';
import { CURSOR, stackUnder, usePointing } from './pointing.ts';
import { slotAttributes } from './slot-attributes.ts';

const TOOLTIP_GAP_PIXELS = 16;

/** After the mouse if there is room, else before it, and never off the window. */
function besideMouse(mouse: number, size: number, room: number): number {
  const after = mouse + TOOLTIP_GAP_PIXELS;
  return Math.round(Math.max(0, after + size <= room ? after : mouse - TOOLTIP_GAP_PIXELS - size));
}

/** The stack on the mouse or, with none there, a tooltip for what the mouse is over. */
export function MouseFollower({ offersHandbook = false }: { offersHandbook?: boolean }): VNode {
  const game = useGame();
  const { gestures, hovered } = usePointing();
  const cursor = useRef<HTMLDivElement | null>(null);
  const tooltip = useRef<HTMLDivElement | null>(null);
  const mouse = useRef({ x: innerWidth / 2, y: innerHeight / 2 });

  function place(): void {
    const { x, y } = mouse.current;
    cursor.current?.style.setProperty('translate', `${x}px ${y}px`);
    if (!tooltip.current) return;
    const { offsetWidth, offsetHeight, style } = tooltip.current;
    style.translate = `${besideMouse(x, offsetWidth, innerWidth)}px ${besideMouse(y, offsetHeight, innerHeight)}px`;
  }
  function follow({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): void {
    mouse.current = { x: clientX, y: clientY };
    place();
  }
  useWindowEvent('mousemove', follow);
  useWindowEvent('mouseover', follow, true);
  useWindowEvent('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement) || target.matches(':hover')) return;
    const { right, bottom } = target.getBoundingClientRect();
    follow({ clientX: right - TOOLTIP_GAP_PIXELS / 2, clientY: bottom - TOOLTIP_GAP_PIXELS / 2 });
  });
  useLayoutEffect(place);

  function describeHovered(): VNode | null {
    const over = hovered.value;
    if (!over) return null;
    if (over.kind === 'control') return <Description title={over.title} lines={[over.note]} />;
    const stack = stackUnder(game, over);
    return stack ? <StackDescription stack={stack} note={'note' in over ? over.note : undefined} /> : null;
  }

  const held = gestures.shown.value.cursor[0];
  const description = game.slots.value.cursor[0] ? null : describeHovered();
  return (
    <>
      <div ref={cursor} class="cursor-stack" role="img" {...slotAttributes(game.content, CURSOR, held)}>
        <StackView stack={held} />
      </div>
      {description && (
        <div ref={tooltip} class="tooltip" role="tooltip">
          {description}
          {offersHandbook && stackUnder(game, hovered.value) && <HandbookKey />}
        </div>
      )}
    </>
  );
}

function StackDescription({ stack, note }: { stack: Stack; note?: string }): VNode {
  const { registry, lang, nameOf, describe } = useGame().content;
  const type = registry.typeOf(stack);
  const lines = [
    type.isPlaceholder ? t('tooltip.absent-mod') : lang.descriptionOf(type),
    ...describe(stack),
    type.toolTier > 0 && t('tooltip.tier', { tier: type.toolTier }),
    type.durability > 0 &&
      t('tooltip.durability', { left: durabilityLeft(registry, stack), max: type.durability }),
  ];
  return (
    <>
      <Description title={nameOf(stack)} lines={lines} note={note} />
      {showsCodes.value && (
        <p class="tooltip-note">{t('edi.code', { kind: stack.kind, code: stack.code })}</p>
      )}
      {showsCodes.value && stack.attributes && <p class="tooltip-note">{JSON.stringify(stack.attributes)}</p>}
    </>
  );
}

function Description({
  title,
  lines,
  note,
}: {
  title: string;
  lines: (string | false)[];
  note?: string;
}): VNode {
  return (
    <>
      <h2>{title}</h2>
      {lines.map(
        (line, index) =>
          line && (
            <p key={index}>
              <MarkedUp text={line} />
            </p>
          ),
      )}
      {note && <p class="tooltip-note">{note}</p>}
    </>
  );
}
