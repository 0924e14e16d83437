import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Stack } from '../../../shared/content/values.ts';
import { HOTBAR_SIZE } from '../../../shared/inventory/slots.ts';
import { canMerge } from '../../../shared/inventory/stacks.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { SearchField } from '../widgets/fields.tsx';
import { StackView } from '../widgets/stack-view.tsx';
import { Tabs } from '../widgets/tabs.tsx';
import { VirtualList } from '../widgets/virtual-list.tsx';
import { Catalogue, fullStack } from './catalogue.ts';
import { perContent } from './per-content.ts';
import { CURSOR, pressHandlers, useHover } from './pointing.ts';
import { nameOfStack } from './slot-attributes.ts';
import type { Press } from './slot-gestures.ts';
import { SlotGrid } from './slot-grid.tsx';

const COLUMNS = 12;
/** A slot and its gap. */
const ROW_REM = 2.9;

const browsingOf = perContent((content) => {
  const catalogue = new Catalogue(content);
  const tabs = [...catalogue.tabs.keys()].map((id) => ({
    id,
    name: content.lang.find(`tabname-${id}`) ?? id,
  }));
  return { catalogue, tabs, tab: signal(tabs.at(0)?.id ?? '') };
});

export function CreativePage(): VNode {
  const { catalogue, tabs, tab } = browsingOf(useGame().content);
  const [query, setQuery] = useState('');
  const isSearching = query.trim() !== '';
  const stacks = useMemo(
    () => (isSearching ? catalogue.search(query) : (catalogue.tabs.get(tab.value) ?? [])),
    [query, tab.value],
  );

  function selectTab(id: string): void {
    tab.value = id;
    setQuery('');
  }

  return (
    <div class="inventory-page creative">
      <Tabs
        vertical
        label={t('creative.tabs')}
        tabs={tabs}
        selected={isSearching ? null : tab.value}
        onSelect={selectTab}
      />
      <div class="inventory-column">
        <SearchField label={t('creative.search')} value={query} onInput={setQuery} />
        <VirtualList
          label={t('creative.catalogue')}
          items={stacks}
          columns={COLUMNS}
          rowRem={ROW_REM}
          topic={`${tab.value} ${query}`}
          emptyText={t('creative.none')}
          renderItem={(stack) => <CatalogueEntry key={stack} stack={stack} />}
        />
        <div class="creative-hotbar">
          <SlotGrid inventory="hotbar" columns={HOTBAR_SIZE} />
          <DestroySlot />
        </div>
      </div>
    </div>
  );
}

function CatalogueEntry({ stack }: { stack: Stack }): VNode {
  const game = useGame();

  function take({ button, shift }: Press): void {
    const full = fullStack(game.content.registry, stack);
    const slots = game.slots.peek();
    if (shift) {
      const inventory = slots.hotbar.includes(null) ? 'hotbar' : 'backpack';
      const index = slots[inventory].indexOf(null);
      if (index >= 0) game.act({ type: 'conjure', slot: { inventory, index }, stack: full });
      return;
    }
    const [held] = slots.cursor;
    const count = button === 'left' ? full.count : Math.min(full.count, (held?.count ?? 0) + 1);
    // Something else on the mouse is put back into the catalogue.
    game.act({
      type: 'conjure',
      slot: CURSOR,
      stack: held && !canMerge(held, stack) ? null : { ...stack, count },
    });
  }

  return (
    <button
      type="button"
      class="slot"
      data-code={stack.code}
      aria-label={nameOfStack(game.content, stack)}
      {...useHover({ kind: 'catalogue', stack })}
      {...pressHandlers(take)}
    >
      <StackView stack={stack} />
    </button>
  );
}

function DestroySlot(): VNode {
  const game = useGame();

  function destroy({ shift }: Press): void {
    game.act({ type: 'conjure', slot: CURSOR, stack: null });
    if (!shift) return;
    for (const [index, stack] of game.slots.peek().hotbar.entries()) {
      if (stack) game.act({ type: 'conjure', slot: { inventory: 'hotbar', index }, stack: null });
    }
  }

  return (
    <button
      type="button"
      class="slot destroy"
      aria-label={t('creative.destroy')}
      {...useHover({ kind: 'control', title: t('creative.destroy'), note: t('creative.destroy-hint') })}
      {...pressHandlers(destroy)}
    />
  );
}
