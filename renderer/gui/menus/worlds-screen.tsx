import './worlds.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { WorldListing } from '../../../shared/protocol/world-listing.ts';
import { upload } from '../../host/upload.ts';
import { ModsOfWorld } from '../mods/world-mods.tsx';
import { useServices } from '../services.ts';
import { localWorld } from '../state/destination.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { FileButton } from '../widgets/file-button.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { CreateWorld } from './create-world.tsx';
import { useRequest } from './use-request.ts';
import { WorldBackups } from './world-backups.tsx';
import { WorldCard } from './world-card.tsx';
import { DeleteWorld, RenameWorld } from './world-dialogs.tsx';

type Dialog =
  | { name: 'create'; taken: string[] }
  | { name: 'rename' | 'delete'; world: string }
  | { name: 'mods' | 'backups'; world: WorldListing };

export function WorldsScreen({ onBack }: { onBack(): void }): VNode {
  const [dialog, setDialog] = useState<Dialog | null>(null);
  const close = (): void => setDialog(null);
  switch (dialog?.name) {
    case 'create':
      return <CreateWorld taken={dialog.taken} onCancel={close} />;
    case 'rename':
      return <RenameWorld world={dialog.world} onDone={close} />;
    case 'delete':
      return <DeleteWorld world={dialog.world} onDone={close} />;
    case 'mods':
      return <ModsOfWorld world={dialog.world} onDone={close} />;
    case 'backups':
      return <WorldBackups world={dialog.world} onDone={close} />;
    case undefined:
      return <WorldList onDialog={setDialog} onBack={onBack} />;
  }
}

function WorldList({ onDialog, onBack }: { onDialog(dialog: Dialog): void; onBack(): void }): VNode {
  const { launcher, session } = useServices();
  const [worlds, setWorlds] = useState<WorldListing[] | null>(null);
  const { isBusy, problem, run } = useRequest();
  const list = async (): Promise<void> => setWorlds(await launcher.listWorlds());
  useEffect(() => run(list), []);

  async function importAll(files: File[]): Promise<void> {
    for (const file of files) await upload(file, (piece) => launcher.call('importWorld', piece));
  }
  const create = (): void => onDialog({ name: 'create', taken: worlds?.map(({ name }) => name) ?? [] });
  return (
    <Panel
      title={t('worlds.title')}
      size="wide"
      onEscape={onBack}
      header={<Problem>{problem}</Problem>}
      buttons={
        <>
          <Button onClick={onBack}>{t('common.back')}</Button>
          <FileButton
            accept=".db"
            disabled={isBusy}
            onPick={(files) => run(() => importAll(files).finally(list))}
          >
            {t('worlds.import')}
          </FileButton>
          <Button look="ember" autofocus disabled={!worlds && !problem} onClick={create}>
            {t('worlds.new')}
          </Button>
        </>
      }
    >
      {worlds?.length ? (
        <ul class="world-list" aria-busy={isBusy}>
          {worlds.map((world) => (
            <WorldCard
              key={world.name}
              world={world}
              disabled={isBusy}
              onPlay={() => void session.open(localWorld(world.name))}
              onMods={() => onDialog({ name: 'mods', world })}
              onRename={() => onDialog({ name: 'rename', world: world.name })}
              onDuplicate={() => run(() => launcher.duplicateWorld(world.name).then(list))}
              onBackups={() => onDialog({ name: 'backups', world })}
              onDelete={() => onDialog({ name: 'delete', world: world.name })}
            />
          ))}
        </ul>
      ) : (
        <div class="worlds-placeholder">
          {worlds && <h2>{t('worlds.empty')}</h2>}
          {worlds && <p>{t('worlds.empty-advice')}</p>}
          {!worlds && !problem && <p role="status">{t('worlds.loading')}</p>}
          {!worlds && problem && <Button onClick={() => run(list)}>{t('common.try-again')}</Button>}
        </div>
      )}
    </Panel>
  );
}
