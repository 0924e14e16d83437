import './worn-slots.css';
import type { VNode } from 'preact';
import { WORN_PLACES } from '../../../shared/inventory/slots.ts';
import { t } from '../text.ts';
import { usePointing } from './pointing.ts';
import { Slot } from './slot-grid.tsx';

const GROUPS = ['armor', 'clothes', 'bag'] as const;
const groupOf = (place: string): string => GROUPS.find((group) => place.startsWith(group)) ?? 'clothes';

/** Armour, clothes and bags. An empty slot says what goes in it. */
export function WornSlots(): VNode {
  const { worn } = usePointing().gestures.shown.value;
  return (
    <div class="inventory-column worn">
      {GROUPS.map((group) => (
        <section key={group}>
          <h2>{t(`worn.group.${group}`)}</h2>
          <div class="slot-grid" style={{ '--columns': '3' }}>
            {WORN_PLACES.map(
              (place, index) =>
                groupOf(place) === group && (
                  <div key={index} class="worn-place">
                    <Slot slot={{ inventory: 'worn', index }} stack={worn[index]} />
                    {!worn[index] && <span aria-hidden="true">{t(`worn.${place}`)}</span>}
                  </div>
                ),
            )}
          </div>
        </section>
      ))}
    </div>
  );
}
