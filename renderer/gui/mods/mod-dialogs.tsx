import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { affectedBy } from '../../../shared/content/mods/mod-relations.ts';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import { useRequest } from '../menus/use-request.ts';
import { useServices } from '../services.ts';
import { language, t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { TextField } from '../widgets/fields.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { Switch } from '../widgets/switch.tsx';
import type { ModsStore } from './mods-store.ts';

interface DialogProps {
  store: ModsStore;
  onDone(): void;
}

const namesOf = (mods: readonly InstalledMod[]): string =>
  new Intl.ListFormat(language.value.locale).format(mods.map(({ name }) => name));

/** For a switch that other mods hang on. */
export function SwitchTogether({
  store,
  mod,
  isOn,
  onDone,
}: DialogProps & { mod: InstalledMod; isOn: boolean }): VNode {
  const others = affectedBy(mod, isOn, store.mods.value ?? []);
  const way = isOn ? 'on' : 'off';
  const switchThese = (mods: InstalledMod[]) => () => void store.setEnabled(mods, isOn).then(onDone);
  return (
    <Panel
      title={t(`mods.together.${way}-title`, { name: mod.name })}
      onEscape={onDone}
      buttons={
        <>
          <Button onClick={onDone}>{t('common.cancel')}</Button>
          <Button onClick={switchThese([mod])}>{t('mods.together.only')}</Button>
          <Button look="ember" autofocus onClick={switchThese([mod, ...others])}>
            {t(`mods.together.${way}-all`)}
          </Button>
        </>
      }
    >
      <p class="prose">{t(`mods.together.${way}`, { name: mod.name, others: namesOf(others) })}</p>
    </Panel>
  );
}

export function UninstallMod({ store, mod, onDone }: DialogProps & { mod: InstalledMod }): VNode {
  const { launcher } = useServices();
  const mods = store.mods.value ?? [];
  const isLastCopy = !mods.some(({ id, key }) => id === mod.id && key !== mod.key);
  const dependants = isLastCopy ? affectedBy(mod, false, mods) : [];
  const uninstall = async (): Promise<string> =>
    t('mods.uninstalled', { name: mod.name, path: await launcher.call('uninstallMod', { key: mod.key }) });
  return (
    <Panel
      title={t('mods.uninstall-title', { name: mod.name })}
      onEscape={onDone}
      buttons={
        <>
          <Button autofocus onClick={onDone}>
            {t('common.cancel')}
          </Button>
          <Button look="danger" onClick={() => void store.attempt(uninstall).then(onDone)}>
            {t('mods.uninstall')}
          </Button>
        </>
      }
    >
      <p class="prose">{t('mods.uninstall-question')}</p>
      {dependants.length > 0 && (
        <p class="prose">{t('mods.together.off', { name: mod.name, others: namesOf(dependants) })}</p>
      )}
    </Panel>
  );
}

export function NewMod({ store, onDone, onMade }: DialogProps & { onMade(key: string): void }): VNode {
  const { launcher } = useServices();
  const [name, setName] = useState('');
  const [withCode, setWithCode] = useState(false);
  const { isBusy, problem, run } = useRequest();

  async function make(): Promise<void> {
    const { key } = await launcher.call('newMod', { name, withCode });
    await store.attempt(() => Promise.resolve(t('mods.made')));
    onMade(key);
  }

  return (
    <Panel
      title={t('mods.new')}
      onEscape={onDone}
      onSubmit={() => run(make)}
      header={<Problem>{problem}</Problem>}
      buttons={
        <>
          <Button onClick={onDone}>{t('common.cancel')}</Button>
          <Button look="ember" disabled={isBusy || !name.trim()}>
            {t('mods.make')}
          </Button>
        </>
      }
    >
      <TextField label={t('create.name')} value={name} maxLength={60} autofocus onInput={setName} />
      <div class="toolbar">
        <Switch label={t('mods.with-code')} isOn={withCode} onChange={setWithCode} />
        {t('mods.with-code')}
      </div>
    </Panel>
  );
}
