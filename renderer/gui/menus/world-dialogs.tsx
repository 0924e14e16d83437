import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { TextField } from '../widgets/fields.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { useRequest } from './use-request.ts';

interface WorldDialogProps {
  world: string;
  onDone(): void;
}

/** The launcher judges names, and says what is wrong with one. */
export function WorldNameField(props: { value: string; onInput(value: string): void }): VNode {
  return <TextField label={t('create.name')} maxLength={200} autofocus {...props} />;
}

export function RenameWorld({ world, onDone }: WorldDialogProps): VNode {
  const { launcher } = useServices();
  const [name, setName] = useState(world);
  const { isBusy, problem, run } = useRequest();

  async function rename(): Promise<void> {
    if (name.trim() !== world) await launcher.renameWorld(world, name.trim());
    onDone();
  }

  return (
    <Panel
      title={t('rename.title')}
      onEscape={onDone}
      onSubmit={() => run(rename)}
      header={<Problem>{problem}</Problem>}
      buttons={
        <>
          <Button onClick={onDone}>{t('common.cancel')}</Button>
          <Button look="ember" disabled={isBusy || !name.trim()}>
            {t('worlds.rename')}
          </Button>
        </>
      }
    >
      <WorldNameField value={name} onInput={setName} />
    </Panel>
  );
}

export function DeleteWorld({ world, onDone }: WorldDialogProps): VNode {
  const { launcher } = useServices();
  const { isBusy, problem, run } = useRequest();
  return (
    <Panel
      title={t('delete.title')}
      onEscape={onDone}
      header={<Problem>{problem}</Problem>}
      buttons={
        <>
          <Button autofocus onClick={onDone}>
            {t('common.cancel')}
          </Button>
          <Button
            look="danger"
            disabled={isBusy}
            onClick={() => run(() => launcher.deleteWorld(world).then(onDone))}
          >
            {t('delete.confirm')}
          </Button>
        </>
      }
    >
      <p class="prose">{t('delete.question', { name: world })}</p>
    </Panel>
  );
}
