import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useGame, useProvided } from '../services.ts';
import { t } from '../text.ts';
import { SearchField } from '../widgets/fields.tsx';
import { Tabs } from '../widgets/tabs.tsx';
import { VirtualList } from '../widgets/virtual-list.tsx';
import { Contents } from './contents.ts';
import { Portrait } from './pictures.tsx';
import { ReadingContext } from './reader.ts';

const ROW_REM = 2.4;

/** A category's pages, or what a search finds, with a row for each family. */
export function PageList(): VNode {
  const handbook = useGame().handbook.value;
  const { reader } = useProvided(ReadingContext);
  const [query, category] = [reader.query.value.trim(), reader.category.value];
  const topic = query ? `?${query}` : category;
  const families = useMemo(() => {
    const contents = Contents.of(handbook);
    return query ? contents.search(query) : contents.inCategory(category);
  }, [handbook, topic]);
  const tabs = [...handbook.shelves.categories].map(([id, { name }]) => ({
    id,
    name: handbook.lang.translate(name),
  }));
  return (
    <nav
      class="handbook-list"
      onKeyDown={({ key, target }) =>
        key === 'Enter' &&
        target instanceof HTMLInputElement &&
        query &&
        families.length > 0 &&
        reader.open(families[0][0].address)
      }
    >
      <SearchField
        label={t('handbook.search')}
        value={reader.query.value}
        onInput={(typed) => (reader.query.value = typed)}
      />
      <Tabs
        label={t('handbook.categories')}
        tabs={tabs}
        selected={query ? null : category}
        onSelect={(id) => reader.open(id)}
      />
      <VirtualList
        label={t('handbook.pages')}
        items={families}
        columns={1}
        rowRem={ROW_REM}
        topic={topic}
        emptyText={t('handbook.none')}
        renderItem={(members) => {
          const [{ address, name, icon, creature }] = members;
          return (
            <button
              key={address}
              type="button"
              class="handbook-row"
              aria-current={members.some((member) => member.address === reader.visit.address)}
              onClick={() => reader.open(address)}
            >
              <Portrait icon={icon} creature={creature} />
              <span>{name}</span>
              {members.length > 1 && <small>+{members.length - 1}</small>}
            </button>
          );
        }}
      />
    </nav>
  );
}
