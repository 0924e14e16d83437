export type Direction = 'up' | 'down' | 'left' | 'right';
export type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

const FOCUSABLE = ':is(button, input, select, textarea, summary, [tabindex="0"]):not(:disabled)';
/** How much nearer a thing must be to win from the side, against one that is straight ahead. */
const SIDEWAYS_COST = 4;
const ARROWS: Record<string, Direction> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
};

export const isHorizontal = (direction: Direction): boolean => direction === 'left' || direction === 'right';

/** How far it is from one box to another in a direction; infinite if it does not lie that way. */
export function distanceTowards(direction: Direction, from: Box, to: Box): number {
  const [low, high, sideLow, sideHigh] = isHorizontal(direction)
    ? (['left', 'right', 'top', 'bottom'] as const)
    : (['top', 'bottom', 'left', 'right'] as const);
  const [first, second] = direction === 'right' || direction === 'down' ? [from, to] : [to, from];
  if (second[low] <= first[low] + 1 || second[high] <= first[high] + 1) return Infinity;
  const aside = Math.max(0, to[sideLow] - from[sideHigh] + 1, from[sideLow] - to[sideHigh] + 1);
  const offCentre = Math.abs(to[sideLow] + to[sideHigh] - from[sideLow] - from[sideHigh]) / 2;
  // What overlaps along the way is beside it, and not beyond it.
  const ahead = second[low] - first[high];
  if (ahead < -2 && aside > 0) return Infinity;
  return Math.max(0, ahead) + SIDEWAYS_COST * aside + offCentre / 100;
}

/** The dialog on top, or else the whole page. */
export function focusScope(): HTMLElement {
  return [...document.querySelectorAll<HTMLElement>('[role=dialog]')].at(-1) ?? document.body;
}

export function focusedElement(): HTMLElement | undefined {
  const { activeElement } = document;
  const isInScope = activeElement !== document.body && focusScope().contains(activeElement);
  return isInScope && activeElement instanceof HTMLElement ? activeElement : undefined;
}

export function scrollerOf(element: Element | null | undefined): Element | undefined {
  if (!element) return undefined;
  const scrolls =
    element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);
  return scrolls ? element : scrollerOf(element.parentElement);
}

function isScrolledAway(element: HTMLElement, scroller: Element): boolean {
  const [own, view] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
  return own.bottom <= view.top || own.top >= view.bottom;
}

/** Gives the focus to the nearest control in a direction. A list is walked to its end before it is left. */
export function moveFocus(direction: Direction): void {
  const from = focusedElement();
  const list = scrollerOf(from?.parentElement);
  const controls = [...focusScope().querySelectorAll<HTMLElement>(FOCUSABLE)].filter((control) => {
    if (control === from || !control.checkVisibility({ visibilityProperty: true })) return false;
    const scroller = scrollerOf(control.parentElement);
    return !scroller || scroller === list || !isScrolledAway(control, scroller);
  });
  const nearest = (among: HTMLElement[]): HTMLElement | undefined => {
    if (!from) return among.find((control) => control.dataset.autofocus === 'true') ?? among[0];
    const box = from.getBoundingClientRect();
    const distances = among.map((to) => distanceTowards(direction, box, to.getBoundingClientRect()));
    const least = Math.min(...distances);
    return least < Infinity ? among[distances.indexOf(least)] : undefined;
  };
  const next = nearest(controls.filter((control) => list?.contains(control))) ?? nearest(controls);
  next?.focus({ preventScroll: true });
  next?.scrollIntoView({ block: 'nearest' });
}

/** Lets the arrow keys move the focus in menus, where the focused control has no use for them. */
export function followArrowKeys(page: Window): void {
  page.addEventListener('keydown', (event) => {
    const direction = ARROWS[event.code];
    if (!direction || event.defaultPrevented || event.altKey) return;
    const { target } = event;
    if (
      target instanceof HTMLElement &&
      target.matches('input:not([type=radio]), select') &&
      isHorizontal(direction)
    )
      return;
    // Pages of text scroll, and radio buttons have arrows of their own.
    if (target instanceof HTMLElement && target.matches('article, textarea, select, [type=radio]')) return;
    if (document.querySelector('[data-focus=world], [data-focus=chat]')) return;
    event.preventDefault();
    moveFocus(direction);
  });
}
