import './inventory.css';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { BACKPACK_SIZE, HOTBAR_SIZE } from '../../../shared/inventory/slots.ts';
import type { DialogView } from '../../../shared/protocol/game-messages.ts';
import type { PlayMode } from '../../input/play-mode.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { useEscape, useWindowEvent } from '../widgets/hooks.ts';
import { Tabs, named } from '../widgets/tabs.tsx';
import { CreativePage } from './creative-page.tsx';
import { DialogWidgets } from './dialog-widgets.tsx';
import { MouseFollower } from './mouse-follower.tsx';
import { Nutrition } from './nutrition.tsx';
import { CURSOR, type Pointing, PointingContext, pressHandlers } from './pointing.ts';
import { RecipeList } from './recipe-list.tsx';
import { SlotGestures } from './slot-gestures.ts';
import { Slot, SlotGrid } from './slot-grid.tsx';
import { useSlotKeys } from './use-slot-keys.ts';
import { WornSlots } from './worn-slots.tsx';

const PAGES = ['creative', 'inventory'] as const;

export function InventoryScreen({ mode }: { mode: PlayMode }): VNode {
  const onClose = (): void => void mode.play();
  const game = useGame();
  const [pointing] = useState<Pointing>(() => ({ gestures: new SlotGestures(game), hovered: signal(null) }));
  const [page, setPage] = useState<(typeof PAGES)[number]>(PAGES[mode.wantsGrid ? 1 : 0]);
  const dialog = game.dialog.value;
  const hasPages = !dialog && game.status.value.gameMode === 'creative';
  const title = dialog ? game.content.lang.translate(dialog.title) : t('inventory.title');

  useEscape(onClose);
  useSlotKeys(pointing.hovered, mode);
  useWindowEvent('mouseup', () => pointing.gestures.release());
  const dropHeld = pressHandlers(({ button }) => {
    if (game.slots.peek().cursor[0]) game.act({ type: 'drop', slot: CURSOR, all: button === 'left' });
  });

  return (
    <PointingContext.Provider value={pointing}>
      <div class="screen veil" onMouseDown={dropHeld.onMouseDown} />
      <section class="inventory leather" role="dialog" aria-label={title}>
        <header>
          {hasPages ? (
            <Tabs
              label={title}
              tabs={named(PAGES, (id) => t(`${id}.title`))}
              selected={page}
              onSelect={setPage}
            />
          ) : (
            <h1>{title}</h1>
          )}
          <button type="button" class="close" aria-label={t('inventory.close')} onClick={onClose}>
            ×
          </button>
        </header>
        {dialog ? (
          <DialogPage dialog={dialog} />
        ) : hasPages && page === 'creative' ? (
          <CreativePage />
        ) : (
          <CraftingPage />
        )}
      </section>
      <MouseFollower offersHandbook />
    </PointingContext.Provider>
  );
}

function CarriedSlots(): VNode {
  return (
    <>
      <h2>{t('inventory.backpack')}</h2>
      <div class="backpack-slots">
        <SlotGrid inventory="backpack" columns={HOTBAR_SIZE} />
      </div>
      <SlotGrid inventory="hotbar" columns={HOTBAR_SIZE} />
    </>
  );
}

function DialogPage({ dialog }: { dialog: DialogView }): VNode {
  const hasContainer = useGame().slots.value.container.length > 0;
  return (
    <div class="inventory-column">
      <DialogWidgets widgets={dialog.widgets} />
      {hasContainer && <CarriedSlots />}
    </div>
  );
}

function CraftingPage(): VNode {
  const output = useGame().craftingOutput.value;
  const bagRows = Math.ceil((useGame().slots.value.backpack.length - BACKPACK_SIZE) / HOTBAR_SIZE);
  return (
    <div class="inventory-page" style={{ '--bag-rows': `${bagRows}` }}>
      <RecipeList />
      <div class="inventory-column">
        <div class="crafting" role="group" aria-label={t('inventory.crafting')} data-ready={output !== null}>
          <SlotGrid inventory="grid" columns={3} />
          <span class="crafting-arrow" />
          <Slot slot={{ inventory: 'output', index: 0 }} stack={output} />
        </div>
        <CarriedSlots />
        <Nutrition />
      </div>
      <WornSlots />
    </div>
  );
}
