import type { VNode } from 'preact';
import type { Game } from '../game/game.ts';
import type { PlayMode } from '../input/play-mode.ts';
import { TransformEditor } from './authoring/transform-editor.tsx';
import { HandbookScreen } from './handbook/handbook-screen.tsx';
import { Chat } from './hud/chat.tsx';
import { Hud } from './hud/hud.tsx';
import { InventoryScreen } from './inventory/inventory-screen.tsx';
import { MapScreen } from './map/map-screen.tsx';
import { DeathScreen } from './menus/death-screen.tsx';
import { PauseMenu } from './menus/pause-menu.tsx';
import { GameContext } from './services.ts';

export function PlayScreen({ game, mode, world }: { game: Game; mode: PlayMode; world: string }): VNode {
  const focus = mode.focus.value;
  const held = focus === 'transforms' && game.slots.peek().hotbar[game.selectedSlot.peek()];
  return (
    <GameContext.Provider value={game}>
      <main class="screen" data-focus={focus} data-hud={mode.hudVisible.value}>
        <Hud mode={mode} />
        <Chat mode={mode} />
        {focus === 'inventory' && <InventoryScreen mode={mode} />}
        {focus === 'handbook' && <HandbookScreen mode={mode} />}
        {focus === 'map' && <MapScreen mode={mode} />}
        {(focus === 'pause' || focus === 'ready') && <PauseMenu mode={mode} world={world} />}
        {held && <TransformEditor stack={held} onClose={() => void mode.play()} />}
        {focus === 'death' && <DeathScreen />}
      </main>
    </GameContext.Provider>
  );
}
