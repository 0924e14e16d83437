import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ModsScreen } from '../mods/mods-screen.tsx';
import { ServersScreen } from '../servers/servers-screen.tsx';
import type { MenuPage } from '../state/world-session.ts';
import { useWindowEvent } from '../widgets/hooks.ts';
import { SettingsScreen } from './settings-screen.tsx';
import { TitleScreen } from './title-screen.tsx';
import { WorldsScreen } from './worlds-screen.tsx';

export function MainMenus({ firstPage }: { firstPage: MenuPage }): VNode {
  const [page, setPage] = useState(firstPage);
  const [dropped, setDropped] = useState<readonly File[]>([]);
  useWindowEvent('drop', ({ dataTransfer }) => {
    if (!dataTransfer?.files.length) return;
    setDropped([...dataTransfer.files]);
    setPage('mods');
  });

  function back(): void {
    setDropped([]);
    setPage('title');
  }
  if (page === 'worlds') return <WorldsScreen onBack={back} />;
  if (page === 'servers') return <ServersScreen onBack={back} />;
  if (page === 'mods') return <ModsScreen dropped={dropped} onBack={back} />;
  if (page === 'settings') return <SettingsScreen onDone={back} />;
  return <TitleScreen onOpen={setPage} />;
}
