import type { VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { ServicesContext } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';

/** Without the launcher nothing can be scrubbed of paths or tokens, so every address and path is cut to its last part. */
const withoutPaths = (text: string): string => text.replace(/(?:\w+:)?[\\/][^\n"()]*[\\/]/g, '…/');

export function CopyReport({ reason }: { reason: string }): VNode {
  const launcher = useContext(ServicesContext)?.launcher;
  const [state, setState] = useState<'copy' | 'copied' | 'not-copied'>('copy');
  async function copy(): Promise<void> {
    const report = await launcher?.call('writeReport', { reason }).catch(() => undefined);
    await navigator.clipboard.writeText(`${report ?? withoutPaths(reason)}\n\n${navigator.userAgent}`);
  }
  const onClick = (): void =>
    void copy().then(
      () => setState('copied'),
      () => setState('not-copied'),
    );
  return <Button onClick={onClick}>{t(`report.${state}`)}</Button>;
}
