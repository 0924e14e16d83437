import './tabs.css';
import type { VNode } from 'preact';

interface TabsProps<Id> {
  label: string;
  tabs: readonly { id: Id; name: string }[];
  selected: Id | null;
  onSelect(id: NoInfer<Id>): void;
  vertical?: boolean;
}

/** Names tabs as they are drawn, and so in the language of the moment. */
export function named<Id>(ids: readonly Id[], nameOf: (id: Id) => string): { id: Id; name: string }[] {
  return ids.map((id) => ({ id, name: nameOf(id) }));
}

export function Tabs<Id extends string>({ label, tabs, selected, onSelect, vertical }: TabsProps<Id>): VNode {
  return (
    <div
      class="tabs"
      role="tablist"
      aria-label={label}
      aria-orientation={vertical ? 'vertical' : 'horizontal'}
    >
      {tabs.map(({ id, name }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === selected}
          onClick={() => onSelect(id)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
