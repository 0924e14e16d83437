import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type InstalledMod, UPLOAD_PIECE_BYTES } from '../../../shared/protocol/calls/mod-calls.ts';
import type { CallOutput } from '../../../shared/protocol/launcher-messages.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { TextField } from '../widgets/fields.tsx';
import { FileButton } from '../widgets/file-button.tsx';
import type { ModsStore } from './mods-store.ts';

export function ProfilesTab({ store, mods }: { store: ModsStore; mods: readonly InstalledMod[] }): VNode {
  const { launcher } = useServices();
  const [listed, setProfiles] = useState<CallOutput<'listProfiles'> | null>(null);
  const profiles = listed ?? [];
  const [newName, setNewName] = useState('');
  const [doomed, setDoomed] = useState<string | undefined>(undefined);
  const run = (work: () => Promise<unknown>): void =>
    void store.attempt(() => work().finally(() => launcher.call('listProfiles', null).then(setProfiles)));
  useEffect(() => run(() => Promise.resolve()), []);

  const on = new Set(
    mods.filter(({ isEnabled, status }) => isEnabled && status !== 'broken').map(({ id }) => id),
  );
  const nameOf = (id: string): string =>
    mods.find((mod) => mod.id === id)?.name ?? t('profiles.absent', { id });
  const isTaken = profiles.some(({ name }) => name === newName.trim());

  const actions = {
    async use(name: string): Promise<string> {
      const missing = await launcher.call('applyProfile', { name });
      return t(missing.length > 0 ? 'profiles.used-in-part' : 'profiles.used', {
        name,
        missing: missing.join(', '),
      });
    },
    export: async (name: string) =>
      t('profiles.exported', { path: await launcher.call('exportProfile', { name }) }),
    delete: (name: string) => Promise.resolve(setDoomed(name)),
    confirm: (name: string) => launcher.call('deleteProfile', { name }).then(() => setDoomed(undefined)),
  };
  const action = (verb: keyof typeof actions, name: string): VNode => (
    <Button
      look={verb === 'use' ? 'wood' : 'quiet'}
      label={`${t(`profiles.${verb}`)} ${name}`}
      onClick={() => run(() => actions[verb](name))}
    >
      {t(`profiles.${verb}`)}
    </Button>
  );

  async function importAll(files: File[]): Promise<string> {
    const names = [];
    for (const file of files) {
      const contents = new Uint8Array(await file.slice(0, UPLOAD_PIECE_BYTES).arrayBuffer());
      names.push((await launcher.call('importProfile', { fileName: file.name, contents })).name);
    }
    return t('profiles.imported', { names: names.join(', ') });
  }

  return (
    <>
      <div class="toolbar">
        <TextField
          label={t('create.name')}
          value={newName}
          maxLength={80}
          placeholder={t('profiles.placeholder', { count: on.size })}
          onInput={setNewName}
        />
        <Button
          disabled={!newName.trim()}
          onClick={() =>
            run(() => launcher.call('saveProfile', { name: newName }).then(() => setNewName('')))
          }
        >
          {t(isTaken ? 'profiles.replace' : 'profiles.save')}
        </Button>
        <FileButton accept=".json" onPick={(files) => run(() => importAll(files))}>
          {t('profiles.import')}
        </FileButton>
      </div>
      <ul class="mod-list">
        {profiles.map(({ name, mods: ids }) => (
          <li key={name} aria-label={name}>
            <div class="mod-summary" data-status="on">
              <div class="mod-text">
                <h2>{name}</h2>
                <p class="mod-description">{ids.map(nameOf).join(', ') || t('profiles.no-mods')}</p>
              </div>
              {ids.length === on.size && ids.every((id) => on.has(id)) && (
                <span class="mod-status">{t('profiles.in-use')}</span>
              )}
              {action('export', name)}
              {action(doomed === name ? 'confirm' : 'delete', name)}
              {action('use', name)}
            </div>
          </li>
        ))}
        <li class="mods-hint">
          {listed?.length === 0 && `${t('profiles.empty')} `}
          {t(listed || store.problem.value ? 'profiles.hint' : 'profiles.loading')}
        </li>
      </ul>
    </>
  );
}
