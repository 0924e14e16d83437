import type { VNode } from 'preact';
import { useGame } from '../services.ts';
import { t } from '../text.ts';

export function DateLine(): VNode | null {
  const today = useGame().today.value;
  if (!today) return null;
  const { year, month, day, time, degrees } = today;
  return (
    <div class="date-line plate">
      {t(`month.${month}` as 'month.1')} ·{' '}
      <span data-frost={degrees <= 0}>
        {t('hud.temperature', { degrees: String(degrees).replace('-', '−') })}
      </span>
      <small>{t(year > 1 ? 'hud.year' : 'hud.date', { year, day, time })}</small>
    </div>
  );
}
