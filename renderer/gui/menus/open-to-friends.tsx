import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { TextField } from '../widgets/fields.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { useRequest } from './use-request.ts';

/** Opens the player's own world to others and, once it is open, says how to reach it. */
export function OpenToFriends({ onDone }: { onDone(): void }): VNode {
  const { launcher, session } = useServices();
  const [form, setForm] = useState({ port: '', password: '', masterserver: '' });
  const { isBusy, problem, run } = useRequest();
  const openPort = session.openPort.value;
  useEffect(
    () =>
      run(() =>
        launcher
          .call('suggestInvitation', null)
          .then((usual) => setForm({ ...usual, port: `${usual.port}` })),
      ),
    [],
  );

  async function open(): Promise<void> {
    session.openPort.value = await launcher.call('openToFriends', {
      ...form,
      port: Number(form.port),
      masterserver: form.masterserver.trim(),
    });
  }
  const field = (key: keyof typeof form, placeholder?: string): VNode => (
    <TextField
      label={t(`friends.${key}`)}
      value={form[key]}
      placeholder={placeholder}
      maxLength={200}
      onInput={(value) => setForm({ ...form, [key]: value })}
    />
  );

  return (
    <Panel
      title={t('friends.title')}
      onEscape={onDone}
      onSubmit={() => run(open)}
      header={<Problem>{problem}</Problem>}
      buttons={
        <>
          <Button onClick={onDone}>{t('common.back')}</Button>
          {!openPort && (
            <Button look="ember" disabled={isBusy || !/^\d+$/.test(form.port)}>
              {t('friends.open')}
            </Button>
          )}
        </>
      }
    >
      {openPort ? (
        <>
          <p class="prose">{t('friends.address')}</p>
          {openPort.addresses.map((address) => (
            <h2 key={address} class="prose address">
              {address}
            </h2>
          ))}
          <p class="aside">{t(openPort.isLanOnly ? 'friends.lan-only' : 'friends.public')}</p>
        </>
      ) : (
        <>
          {field('password', t('friends.no-password'))}
          {field('port')}
          {field('masterserver', t('friends.not-listed'))}
          <p class="aside">{t('friends.note')}</p>
        </>
      )}
    </Panel>
  );
}
