import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Backup } from '../../../shared/protocol/calls/world-file-calls.ts';
import type { WorldListing } from '../../../shared/protocol/world-listing.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { useRequest } from './use-request.ts';
import { fileFacts } from './world-card.tsx';

export function WorldBackups({ world, onDone }: { world: WorldListing; onDone(): void }): VNode {
  const { launcher } = useServices();
  const { name } = world;
  const [backups, setBackups] = useState<Backup[] | null>(null);
  const [notice, setNotice] = useState('');
  const [isReadable, setReadable] = useState(!world.problem);
  const { isBusy, problem, run } = useRequest();
  const act = (work: () => Promise<string>): void =>
    run(async () => {
      setNotice('');
      setNotice(await work());
      setBackups(await launcher.call('listBackups', { name }));
    });
  useEffect(() => act(() => Promise.resolve('')), []);

  const actions = {
    repair: async () => t('backups.repaired', { name: await launcher.call('repairWorld', { name }) }),
    export: async () => t('backups.exported', { path: await launcher.call('exportWorld', { name }) }),
    make: () => launcher.call('backUpWorld', { name }).then(() => t('backups.made')),
  };
  const restore = (file: string): void =>
    act(async () => {
      await launcher.call('restoreWorld', { name, file });
      setReadable(true);
      return t('backups.restored');
    });
  // A world that the list can read may still be damaged further in.
  const verbs = isReadable ? (['repair', 'export', 'make'] as const) : (['repair'] as const);

  return (
    <Panel
      title={t('backups.title', { name })}
      size="wide"
      onEscape={onDone}
      header={<Problem>{problem}</Problem>}
      buttons={
        <>
          <Button autofocus onClick={onDone}>
            {t('common.back')}
          </Button>
          {verbs.map((verb) => (
            <Button key={verb} disabled={isBusy} onClick={() => act(actions[verb])}>
              {t(`backups.${verb}`)}
            </Button>
          ))}
        </>
      }
    >
      <p class="prose" role="status">
        {notice ||
          t(
            backups?.length === 0
              ? 'backups.empty'
              : backups || problem
                ? 'backups.advice'
                : 'backups.loading',
          )}
      </p>
      <ul class="world-list" aria-busy={isBusy}>
        {backups?.map(({ file, kind, madeAt, sizeBytes }) => (
          <li key={file} class="world-card">
            <div class="world-text">
              <h2>{t(`backups.kind-${kind}`)}</h2>
              <p class="world-facts">{fileFacts(madeAt, sizeBytes)}</p>
            </div>
            <Button disabled={isBusy} onClick={() => restore(file)}>
              {t('backups.restore')}
            </Button>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
