import type { VNode } from 'preact';
import type { Game } from '../game/game.ts';
import type { PlayMode } from '../input/play-mode.ts';
import { Chat } from './hud/chat.tsx';
import { Hud } from './hud/hud.tsx';
import { InventoryScreen } from './inventory/inventory-screen.tsx';
import { DeathScreen } from './menus/death-screen.tsx';
import { PauseMenu } from './menus/pause-menu.tsx';
import { GameContext } from './services.ts';

export function PlayScreen({ game, mode, world }: { game: Game; mode: PlayMode; world: string }): VNode {
  const focus = mode.focus.value;
  return (
    <GameContext.Provider value={game}>
      <main class="screen" data-focus={focus} data-hud={mode.hudVisible.value}>
        <Hud mode={mode} />
        <Chat mode={mode} />
        {focus === 'inventory' && <InventoryScreen onClose={() => void mode.play()} />}
        {(focus === 'pause' || focus === 'ready') && <PauseMenu mode={mode} world={world} />}
        {focus === 'death' && <DeathScreen />}
      </main>
    </GameContext.Provider>
  );
}
