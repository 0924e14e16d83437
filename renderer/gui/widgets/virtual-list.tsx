import './virtual-list.css';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  columns: number;
  rowRem: number;
  /** The list scrolls back to its top when this changes. */
  topic: string;
  emptyText: string;
  renderItem(item: Item, index: number): ComponentChildren;
}

/** No list is taller than this. */
const VIEWPORT_REM = 30;

/** A scrolling grid that builds only the rows in sight, so its cost does not grow with its length. */
export function VirtualList<Item>(props: VirtualListProps<Item>): VNode {
  const { label, items, columns, rowRem, topic, emptyText, renderItem } = props;
  const scroller = useRef<HTMLDivElement | null>(null);
  const [topRow, setTopRow] = useState(0);
  useLayoutEffect(() => {
    scroller.current?.scrollTo(0, 0);
    setTopRow(0);
  }, [topic]);

  const rowCount = Math.ceil(items.length / columns);
  const rowsShown = Math.ceil(VIEWPORT_REM / rowRem) + 1;
  const firstRow = Math.max(0, Math.min(topRow, rowCount - rowsShown));
  const first = firstRow * columns;
  return (
    <div
      ref={scroller}
      class="virtual-list"
      role="group"
      aria-label={label}
      onScroll={({ currentTarget: { scrollTop, scrollHeight } }) =>
        setTopRow(Math.floor((scrollTop / scrollHeight) * rowCount))
      }
    >
      {items.length === 0 && <p class="virtual-list-empty">{emptyText}</p>}
      <div
        class="virtual-list-rows"
        style={{
          height: `${rowCount * rowRem}rem`,
          paddingTop: `${firstRow * rowRem}rem`,
          gridAutoRows: `${rowRem}rem`,
          gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
        }}
      >
        {items
          .slice(first, first + rowsShown * columns)
          .map((item, index) => renderItem(item, first + index))}
      </div>
    </div>
  );
}
