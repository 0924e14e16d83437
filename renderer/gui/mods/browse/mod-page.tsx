import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { newestCopies } from '../../../../shared/content/mods/mod-relations.ts';
import { compareVersions } from '../../../../shared/content/mods/versions.ts';
import type { InstalledMod } from '../../../../shared/protocol/calls/mod-calls.ts';
import type { ModPage, Release } from '../../../../shared/protocol/calls/mod-database-calls.ts';
import { useServices } from '../../services.ts';
import { language, t } from '../../text.ts';
import { Tabs, named } from '../../widgets/tabs.tsx';
import type { BrowseStore, Entry } from './browse-store.ts';
import { DatabasePicture, Logo } from './database-picture.tsx';
import { Lookup } from '../../widgets/lookup.ts';
import { ProseView } from '../../widgets/prose-view.tsx';
import { DownloadButton, ReleaseFacts } from './release-parts.tsx';
import { Unanswered } from './unanswered.tsx';

const SECTIONS = ['about', 'releases'] as const;

interface PageProps {
  store: BrowseStore;
  mod: Entry;
  installed: readonly InstalledMod[];
}

export function OfferedModPage(props: PageProps): VNode {
  const { store, mod } = props;
  const { launcher } = useServices();
  const lookup = useMemo(() => new Lookup(() => launcher.call('modPage', { mod: mod.number })), []);
  const [section, setSection] = useState<(typeof SECTIONS)[number]>(SECTIONS[0]);
  useLayoutEffect(() => lookup.ask(), []);

  const page = lookup.state.value.answer;
  const recommended = page?.releases.find(({ number }) => number === page.recommended);
  const facts = [
    mod.author && t('mods.by', { authors: mod.author }),
    t('browse.downloads', { count: mod.downloads.toLocaleString(language.value.locale) }),
  ];
  return (
    <section class="browse-pane" aria-label={mod.name}>
      <header>
        <Logo store={store} mod={mod} />
        <div class="mod-text">
          <h2>{mod.name}</h2>
          <small>{facts.filter(Boolean).join(' · ')}</small>
        </div>
        {recommended && <Offer {...props} release={recommended} isRecommended />}
      </header>
      {page ? (
        <>
          {recommended ? <ReleaseFacts release={recommended} /> : <small>{t('browse.no-release')}</small>}
          <Tabs
            label={t('browse.sections')}
            tabs={named(SECTIONS, (id) => t(`browse.${id}`))}
            selected={section}
            onSelect={setSection}
          />
          <div key={section} class="browse-scroll">
            {section === 'about' ? <About {...props} page={page} /> : <Releases {...props} page={page} />}
          </div>
        </>
      ) : (
        <Unanswered lookup={lookup} host={store.host} />
      )}
    </section>
  );
}

/** The button for a release, or why there is no need for one. */
function Offer(props: PageProps & { release: Release; isRecommended?: boolean }): VNode | null {
  const { store, mod, installed, release, isRecommended } = props;
  const { version } = release;
  const copies = installed.filter(({ id }) => (release.id ? id === release.id : mod.ids.includes(id)));
  const [newest] = newestCopies(copies).values() as Iterable<InstalledMod | undefined>;
  if (copies.some((copy) => compareVersions(copy.version, version) === 0))
    return <strong class="browse-good">{t('browse.installed')}</strong>;
  const isUpdate = newest && compareVersions(version, newest.version) > 0;
  if (newest && !isUpdate && isRecommended)
    return <strong class="browse-good">{t('browse.you-have', { version: newest.version })}</strong>;
  if (release.caveat === 'no-file') return null;
  return (
    <DownloadButton
      downloads={store.downloads}
      wanted={{ mod: mod.number, release: release.number, name: `${mod.name} ${version}`.trim() }}
      look={isRecommended ? 'ember' : 'quiet'}
    >
      {t(isUpdate ? 'browse.update-to' : 'browse.install', { version })}
    </DownloadButton>
  );
}

function About({ store, mod, page }: PageProps & { page: ModPage }): VNode {
  return (
    <>
      <ProseView parts={page.description.length > 0 ? page.description : [mod.summary]} />
      <div class="browse-screenshots">
        {page.screenshots.map((address) => (
          <DatabasePicture
            key={address}
            {...{ store, address }}
            label={t('browse.screenshot', { name: mod.name })}
          />
        ))}
      </div>
      {mod.tags.length > 0 && (
        <p class="prose-view">
          <small>{mod.tags.join(' · ')}</small>
        </p>
      )}
      {page.links.map(({ kind, address }) => (
        <ProseView key={kind} parts={[{ link: address, children: [t(`browse.link.${kind}`)] }]} />
      ))}
    </>
  );
}

function Releases({ page, ...props }: PageProps & { page: ModPage }): VNode {
  return (
    <ul class="browse-releases">
      {page.releases.map((release) => (
        <li key={release.number}>
          <header>
            <div class="mod-text">
              <strong>{release.version}</strong>
              <ReleaseFacts release={release} />
            </div>
            <Offer {...props} release={release} />
          </header>
          <ProseView parts={release.changelog} />
        </li>
      ))}
    </ul>
  );
}
