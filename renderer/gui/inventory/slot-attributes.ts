import type { Stack } from '../../../shared/content/values.ts';
import { WORN_PLACES } from '../../../shared/inventory/slots.ts';
import type { SlotAddress } from '../../../shared/protocol/inventory-action.ts';
import type { ClientContent } from '../../game/client-content.ts';
import { t } from '../text.ts';

export function slotId({ inventory, index }: SlotAddress): string {
  return `${inventory}:${index}`;
}

export function nameOfStack(content: ClientContent, stack: Stack): string {
  return content.nameOf(stack);
}

/** What a slot's element tells screen readers and tests. */
export function slotAttributes(
  content: ClientContent,
  address: SlotAddress,
  stack: Stack | null,
): Record<string, string | number> {
  const { inventory, index } = address;
  const slot =
    inventory === 'worn'
      ? t('slot.worn', { place: t(`worn.${WORN_PLACES[index]}`) })
      : t(`slot.${inventory}`, { number: index + 1 });
  return {
    'data-slot': slotId(address),
    'data-code': stack?.code ?? '',
    'data-count': stack?.count ?? 0,
    'aria-label': stack
      ? t('slot.filled', { slot, count: stack.count, name: nameOfStack(content, stack) })
      : t('slot.empty', { slot }),
  };
}
