import './stack-view.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { durabilityLeft } from '../../../shared/content/recipes/ingredient.ts';
import type { Stack } from '../../../shared/content/values.ts';
import type { ItemIcons } from '../../world/item-icons.ts';
import { useGame } from '../services.ts';

export function StackIcon({ stack, icons }: { stack: Stack; icons: ItemIcons }): VNode {
  const name = `${stack.kind} ${stack.code} ${JSON.stringify(stack.attributes ?? {})}`;
  return <Icon icons={icons} name={name} draw={() => icons.icon(stack)} />;
}

/** It is drawn anew when its name changes. */
export function Icon({
  icons,
  name,
  draw,
}: {
  icons: ItemIcons;
  name: string;
  draw(): Promise<ImageBitmap>;
}): VNode {
  const canvas = useRef<HTMLCanvasElement | null>(null);
  useLayoutEffect(() => {
    let isWanted = true;
    // This option keeps the canvas off the GPU, where each of hundreds would be a layer of its own.
    const context = canvas.current?.getContext('2d', { willReadFrequently: true });
    context?.reset();
    draw().then(
      (icon) => {
        if (!isWanted || !context) return;
        context.canvas.width = icon.width;
        context.canvas.height = icon.height;
        // Sets a thing off from a slot of its own colour.
        context.shadowColor = 'rgb(20 14 10 / 70%)';
        context.shadowBlur = context.shadowOffsetY = icon.height / 32;
        context.drawImage(icon, 0, 0);
      },
      (error: unknown) => isWanted && console.error(`The icon of ${name} could not be drawn.`, error),
    );
    return () => (isWanted = false);
  }, [icons, name]);
  return <canvas ref={canvas} class="stack-icon" width={1} height={1} />;
}

/** A stack's icon, count and wear. It fills the slot around it. */
export function StackView({ stack }: { stack: Stack | null }): VNode | null {
  const { content, icons } = useGame();
  const { registry } = content;
  if (!stack) return null;
  const full = registry.typeOf(stack).durability;
  const condition = full > 0 ? durabilityLeft(registry, stack) / full : 1;
  return (
    <>
      <StackIcon stack={stack} icons={icons} />
      {stack.count > 1 && <span class="stack-count">{stack.count}</span>}
      {condition < 1 && <span class="stack-wear" style={{ '--condition': `${Math.max(0, condition)}` }} />}
    </>
  );
}
