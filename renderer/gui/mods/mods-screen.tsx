import './mods.css';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { affectedBy } from '../../../shared/content/mods/mod-relations.ts';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { FileButton } from '../widgets/file-button.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { Tabs } from '../widgets/tabs.tsx';
import { BrowseTab } from './browse-tab.tsx';
import { ModContents } from './detail/mod-contents.tsx';
import { InstalledTab, type ListView } from './installed-tab.tsx';
import { NewMod, SwitchTogether, UninstallMod } from './mod-dialogs.tsx';
import { ModSummary } from './mod-summary.tsx';
import { ModsStore } from './mods-store.ts';
import { ProfilesTab } from './profiles-tab.tsx';

const TABS = ['installed', 'browse', 'profiles'] as const;

type Dialog =
  | { name: 'new' }
  | { name: 'uninstall'; mod: InstalledMod }
  | { name: 'switch'; mod: InstalledMod; isOn: boolean };

interface ModsScreenProps {
  /** The files that were last dropped on the window. */
  dropped: readonly File[];
  onBack(): void;
}

export function ModsScreen({ dropped, onBack }: ModsScreenProps): VNode {
  const { launcher } = useServices();
  const store = useMemo(() => new ModsStore(launcher), []);
  const [tab, setTab] = useState<(typeof TABS)[number]>('installed');
  const [view, setView] = useState<ListView>({ query: '', filter: 'all' });
  const [detailKey, setDetailKey] = useState<string | undefined>(undefined);
  const [dialog, setDialog] = useState<Dialog | undefined>(undefined);
  useEffect(() => {
    void store.refresh();
    return () => store.close();
  }, []);
  useEffect(() => {
    if (dropped.length > 0) store.install(dropped);
  }, [dropped]);

  const mods = store.mods.value;
  const detailed = mods?.find(({ key }) => key === detailKey);
  const closeDialog = (): void => setDialog(undefined);
  const showDetails = (key: string | undefined): void => {
    closeDialog();
    setDetailKey(key);
  };
  function askOrSwitch(mod: InstalledMod, isOn: boolean): void {
    if (affectedBy(mod, isOn, mods ?? []).length > 0) setDialog({ name: 'switch', mod, isOn });
    else void store.setEnabled([mod], isOn);
  }

  const back = detailed ? () => showDetails(undefined) : onBack;
  const tabs = TABS.map((id) => ({ id, name: t(`mods.tab.${id}`) }));
  return (
    <>
      {/* It stays beneath a dialog, so that the list keeps its place. */}
      <div class="screen" inert={dialog !== undefined}>
        <Panel
          title={t('mods.title')}
          size="huge"
          onEscape={dialog ? undefined : back}
          header={
            <>
              {!detailed && <Tabs label={t('mods.title')} tabs={tabs} selected={tab} onSelect={setTab} />}
              <Problem>{store.problem.value}</Problem>
              {store.notice.value && (
                <p class="notice" role="status">
                  {store.notice.value}
                </p>
              )}
            </>
          }
          buttons={
            <>
              <Button autofocus onClick={back}>
                {t('common.back')}
              </Button>
              {(detailed ?? tab === 'installed') && (
                <Button onClick={() => void store.showFolder(detailed)}>{t('mods.open-folder')}</Button>
              )}
              {detailed && detailed.source !== 'example' && (
                <Button look="danger" onClick={() => setDialog({ name: 'uninstall', mod: detailed })}>
                  {t('mods.uninstall-ask')}
                </Button>
              )}
              {!detailed && tab === 'installed' && (
                <>
                  <Button onClick={() => setDialog({ name: 'new' })}>{t('mods.new')}</Button>
                  <FileButton accept=".zip" onPick={(files) => store.install(files)}>
                    {t('mods.install')}
                  </FileButton>
                </>
              )}
            </>
          }
        >
          {!mods && (
            <div class="browse-message">
              {store.problem.value ? (
                <Button onClick={() => void store.attempt(() => Promise.resolve())}>
                  {t('common.try-again')}
                </Button>
              ) : (
                <p role="status">{t('mods.loading')}</p>
              )}
            </div>
          )}
          {mods && detailed && (
            <>
              <ModSummary mod={detailed} onSwitch={askOrSwitch}>
                <span class="mod-file">{detailed.key}</span>
              </ModSummary>
              {detailed.status !== 'broken' && (
                <ModContents key={detailed.key} mod={detailed} store={store} />
              )}
            </>
          )}
          {mods && !detailed && tab === 'installed' && (
            <InstalledTab
              {...{ store, mods, view }}
              onView={setView}
              onSwitch={askOrSwitch}
              onDetails={({ key }) => showDetails(key)}
            />
          )}
          {mods && !detailed && tab === 'browse' && <BrowseTab installed={mods} />}
          {mods && !detailed && tab === 'profiles' && <ProfilesTab store={store} mods={mods} />}
        </Panel>
      </div>
      {dialog && (
        <div class="screen veil">
          {dialog.name === 'new' && <NewMod store={store} onDone={closeDialog} onMade={showDetails} />}
          {dialog.name === 'uninstall' && (
            <UninstallMod store={store} mod={dialog.mod} onDone={closeDialog} />
          )}
          {dialog.name === 'switch' && (
            <SwitchTogether store={store} mod={dialog.mod} isOn={dialog.isOn} onDone={closeDialog} />
          )}
        </div>
      )}
    </>
  );
}
