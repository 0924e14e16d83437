import type { VNode } from 'preact';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import { matcherFor, searchable } from '../search.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Choices } from '../widgets/choices.tsx';
import { SearchField } from '../widgets/fields.tsx';
import { ModSummary } from './mod-summary.tsx';
import type { ModsStore } from './mods-store.ts';

const FILTERS = {
  all: () => true,
  on: ({ isEnabled, status }) => isEnabled && status !== 'broken',
  off: ({ status }) => status === 'off',
  problems: ({ reason }) => reason !== '',
  code: ({ kind }) => kind === 'code' || kind === 'csharp',
  examples: ({ source }) => source === 'example',
} satisfies Record<string, (mod: InstalledMod) => boolean>;

export interface ListView {
  query: string;
  filter: keyof typeof FILTERS;
}

interface InstalledTabProps {
  store: ModsStore;
  mods: readonly InstalledMod[];
  view: ListView;
  onView(view: ListView): void;
  onSwitch(mod: InstalledMod, isOn: boolean): void;
  onDetails(mod: InstalledMod): void;
}

export function InstalledTab({ store, mods, view, onView, onSwitch, onDetails }: InstalledTabProps): VNode {
  const matches = matcherFor(view.query);
  const shown = mods
    .filter(FILTERS[view.filter])
    .filter(({ key, id, name, description, authors }) =>
      matches(searchable([key, id, name, description, ...authors].join(' '))),
    );
  const sound = shown.filter(({ status }) => status !== 'broken');
  // Nobody means the examples by "all", unless they are what is listed.
  const meant = sound.filter(({ source }) => source !== 'example' || view.filter === 'examples');
  const switchAll = (mods: InstalledMod[], isOn: boolean): VNode => (
    <Button
      look="quiet"
      disabled={mods.every(({ isEnabled }) => isEnabled === isOn)}
      onClick={() => void store.setEnabled(mods, isOn)}
    >
      {t(isOn ? 'mods.enable-all' : 'mods.disable-all')}
    </Button>
  );
  return (
    <>
      <div class="toolbar">
        <SearchField
          label={t('mods.search')}
          value={view.query}
          onInput={(query) => onView({ ...view, query })}
        />
        <Choices
          label={t('mods.filter')}
          choices={Object.keys(FILTERS) as ListView['filter'][]}
          nameOf={(filter) => t(`mods.filter.${filter}`, { count: mods.filter(FILTERS[filter]).length })}
          isPressed={(filter) => filter === view.filter}
          onPress={(filter) => onView({ ...view, filter })}
        />
        {switchAll(meant, true)}
        {switchAll(sound, false)}
      </div>
      <ul class="mod-list">
        {shown.map((mod) => (
          <li key={mod.key} data-mod={mod.id}>
            <ModSummary mod={mod} onSwitch={onSwitch}>
              <Button
                look="quiet"
                label={t('mods.details-of', { name: mod.name })}
                onClick={() => onDetails(mod)}
              >
                {t('mods.details')}
              </Button>
            </ModSummary>
          </li>
        ))}
        <li class="mods-hint">{t(shown.length === 0 ? 'mods.none-match' : 'mods.hint')}</li>
      </ul>
    </>
  );
}
