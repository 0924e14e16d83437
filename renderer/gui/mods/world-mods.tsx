import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ModChange } from '../../../shared/protocol/calls/world-mod-calls.ts';
import type { ModVersion, WorldListing } from '../../../shared/protocol/world-listing.ts';
import { useServices } from '../services.ts';
import { localWorld } from '../state/destination.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';

export function ModDifference({ world, changes }: { world: string; changes: ModChange[] }): VNode {
  const lacking = changes.filter(({ was, isAtHand }) => was !== null && !isAtHand);
  return (
    <>
      <p class="prose">{t('differ.intro', { world })}</p>
      <table class="facts">
        <thead>
          <tr>
            <th>{t('differ.mod')}</th>
            <th>{t('differ.was')}</th>
            <th>{t('differ.now')}</th>
          </tr>
        </thead>
        <tbody>
          {changes.map(({ id, name, was, now, isAtHand }) => (
            <tr key={id}>
              <td>{name}</td>
              <td>{was === null ? t('differ.not-used') : was || t('mods.status.on')}</td>
              <td class={now === null ? 'caution' : undefined}>
                {now === null
                  ? t(isAtHand ? 'differ.not-loading' : 'differ.not-installed')
                  : now || t('mods.status.on')}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {changes.some(({ now }) => now === null) && <p class="aside">{t('differ.placeholders')}</p>}
      {lacking.length > 0 && (
        <p class="aside caution">
          {t('differ.lacking', { mods: lacking.map(({ name, was }) => `${name} ${was}`).join(', ') })}
        </p>
      )}
    </>
  );
}

export function CodeNotice({
  mods,
}: {
  mods: readonly { id: string; name: string; version: string; authors?: string[] }[];
}): VNode {
  return (
    <>
      <p class="prose">{t('code.intro')}</p>
      <table class="facts">
        <tbody>
          {mods.map(({ id, name, version, authors = [] }) => (
            <tr key={id}>
              <td>{name}</td>
              <td>{version}</td>
              <td>{authors.length > 0 && t('mods.by', { authors: authors.join(', ') })}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="aside">{t('code.reach')}</p>
    </>
  );
}

/** The mods that a world has and has had, and the way to be rid of the latter. */
export function ModsOfWorld({
  world: { name, details },
  onDone,
}: {
  world: WorldListing;
  onDone(): void;
}): VNode {
  const { session } = useServices();
  const [isConfirming, setConfirming] = useState(false);
  const { mods = [], formerMods = [] } = details ?? {};
  const row = (mod: ModVersion, isFormer: boolean): VNode => (
    <tr key={mod.id}>
      <td>{mod.name}</td>
      <td>{mod.version}</td>
      <td class={isFormer ? 'caution' : undefined}>
        {t(isFormer ? 'world-mods.former' : 'world-mods.used')}
      </td>
    </tr>
  );
  const purge = (): void =>
    isConfirming ? void session.open(localWorld(name, { purge: true })) : setConfirming(true);
  return (
    <Panel
      title={t('world-mods.title', { world: name })}
      size="broad"
      onEscape={onDone}
      header={<Problem>{isConfirming && t('world-mods.purge-question')}</Problem>}
      buttons={
        <>
          <Button autofocus onClick={onDone}>
            {t('common.back')}
          </Button>
          <Button look="danger" onClick={purge}>
            {t(isConfirming ? 'world-mods.purge' : 'world-mods.purge-ask')}
          </Button>
        </>
      }
    >
      <table class="facts">
        <tbody>
          {mods.map((mod) => row(mod, false))}
          {formerMods.map((mod) => row(mod, true))}
        </tbody>
      </table>
      <p class="aside">{t('differ.placeholders')}</p>
    </Panel>
  );
}
