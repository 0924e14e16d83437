import './nutrition.css';
import type { VNode } from 'preact';
import { useGame } from '../services.ts';
import { t } from '../text.ts';

const PREFIX = 'nutrition-';

/** A bar for each of the player's meters that is named `nutrition-<category>`. */
export function Nutrition(): VNode | null {
  const { status, content } = useGame();
  const { gameMode, meters } = status.value;
  const shown = Object.entries(meters).filter(([name]) => name.startsWith(PREFIX));
  if (gameMode === 'creative' || shown.length === 0) return null;
  return (
    <div class="nutrition">
      <h2>
        {t('nutrition.title')} <small>{t('nutrition.health', { max: meters.health?.max ?? 0 })}</small>
      </h2>
      {shown.map(([name, { value, max }]) => {
        const category = name.slice(PREFIX.length);
        const label = content.lang.translate(`game:foodcategory-${category}`);
        return (
          <div
            key={name}
            role="meter"
            aria-label={label}
            aria-valuenow={value}
            aria-valuemax={max}
            data-category={category}
          >
            {label}
            <span class="meter-bar" style={{ '--filled': `${(value / max) * 100}%` }} />
          </div>
        );
      })}
    </div>
  );
}
