import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useGame } from '../services.ts';
import { t } from '../text.ts';

const LOW_FRACTION = 0.25;

function Meter({
  name,
  value,
  max,
}: {
  name: 'health' | 'satiety' | 'breath' | 'warmth';
  value: number;
  max: number;
}): VNode {
  const fraction = Math.min(1, Math.max(0, value / max));
  return (
    <div
      class={`meter ${name}`}
      role="meter"
      aria-label={t(`hud.${name}`)}
      aria-valuenow={value}
      aria-valuemax={max}
      data-low={fraction <= LOW_FRACTION}
    >
      <span class="meter-icon" />
      <span class="meter-bar" style={{ '--filled': `${fraction * 100}%` }} />
    </div>
  );
}

export function Meters(): VNode | null {
  const { gameMode, meters } = useGame().status.value;
  const { health, satiety, breath, warmth } = meters as Partial<typeof meters>;
  if (gameMode === 'creative') return null;
  return (
    <div class="meters">
      {health && <Meter name="health" {...health} />}
      {satiety && <Meter name="satiety" {...satiety} />}
      {warmth && warmth.value < warmth.max && <Meter name="warmth" {...warmth} />}
      {breath && breath.value < breath.max && <Meter name="breath" {...breath} />}
    </div>
  );
}

export function HurtFlash(): VNode | null {
  const { value: health = 0, max = 0 } = useGame().status.value.meters.health ?? {};
  const before = useRef(health);
  const [flash, setFlash] = useState(0);
  useEffect(() => {
    // Health also falls with its maximum, as a diet wears off, and that is no wound.
    if (health < Math.min(before.current, max)) setFlash(flash + 1);
    before.current = health;
  }, [health]);
  return flash > 0 ? <div key={flash} class="screen hurt-flash" onAnimationEnd={() => setFlash(0)} /> : null;
}
