/**
 * Runs in the page. Names each text that is cut off, spills out of its box or lies on another. Text that is
 * scrolled out of sight is no fault, nor is an ellipsis in a text that is not among `ownTexts`.
 */
export function findTextFaults(ownTexts: string[]): string[] {
  const own = new Set(ownTexts);
  const slack = parseFloat(getComputedStyle(document.documentElement).fontSize) / 8;
  const faults = new Set<string>();
  const isShown = (element: Element) =>
    !element.closest('[inert]') &&
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
  const lines = [];

  const walker = document.createTreeWalker(document.getElementById('gui'), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const text = node.textContent.trim();
    if (!text || !isShown(node.parentElement)) continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      // A line's box is taller than its letters.
      const box = { left, right, top: top + height / 4, bottom: bottom - height / 4 };
      let scrolls = false;
      for (let holder = node.parentElement; holder && holder.id !== 'gui'; holder = holder.parentElement) {
        const style = getComputedStyle(holder);
        if (style.display === 'inline' || style.display === 'contents') continue;
        const edge = holder.getBoundingClientRect();
        const isBeside = box.left < edge.left - slack || box.right > edge.right + slack;
        const isBeyond = box.top < edge.top - slack || box.bottom > edge.bottom + slack;
        const clips = style.overflowX !== 'visible';
        const mayShorten = style.textOverflow === 'ellipsis' || style.webkitLineClamp !== 'none';
        scrolls ||= /auto|scroll/.test(style.overflowY) || holder.matches('[role=log]');
        const isBox = clips || holder.matches('button, kbd, .plate, .leather, .screen');
        if (isBox && (isBeside || (isBeyond && !scrolls)) && (!mayShorten || own.has(text)))
          faults.add(`"${text}" does not fit its ${holder.className || holder.localName}`);
        if (clips) {
          [box.left, box.right] = [Math.max(box.left, edge.left), Math.min(box.right, edge.right)];
          [box.top, box.bottom] = [Math.max(box.top, edge.top), Math.min(box.bottom, edge.bottom)];
        }
        if (box.left >= box.right || box.top >= box.bottom) break;
        if (style.position === 'fixed' && holder.parentElement.matches('#gui, .screen')) break;
      }
      if (box.left >= box.right || box.top >= box.bottom) continue;
      if (box.left < 0 || box.top < 0 || box.right > innerWidth || box.bottom > innerHeight)
        faults.add(`"${text}" leaves the window`);
      lines.push({ node, text, ...box });
    }
  }

  // These are opaque, and meant to lie over the rest.
  const layerOf = ({ node }) => node.parentElement.closest('.tooltip, .screen-keyboard, .chat-completions');
  for (const [index, a] of lines.entries()) {
    for (const b of lines.slice(index + 1)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (a.node !== b.node && layerOf(a) === layerOf(b) && across > slack && down > 0)
        faults.add(`"${a.text}" overlaps "${b.text}"`);
    }
  }

  const ruler = document.createElement('canvas').getContext('2d');
  for (const field of document.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')) {
    const text = 'placeholder' in field ? field.placeholder : field.selectedOptions[0]?.text;
    if (!text || !isShown(field)) continue;
    const { fontWeight, fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(field);
    ruler.font = `${fontWeight} ${fontSize} ${fontFamily}`;
    const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    if (ruler.measureText(text).width > room + slack) faults.add(`"${text}" does not fit its field`);
  }
  return [...faults];
}
