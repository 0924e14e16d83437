import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { MenuPage } from '../state/world-session.ts';
import { SettingsScreen } from './settings-screen.tsx';
import { TitleScreen } from './title-screen.tsx';
import { WorldsScreen } from './worlds-screen.tsx';

export function MainMenus({ firstPage }: { firstPage: MenuPage }): VNode {
  const [page, setPage] = useState(firstPage);
  const back = (): void => setPage('title');
  if (page === 'worlds') return <WorldsScreen onBack={back} />;
  if (page === 'settings') return <SettingsScreen onDone={back} />;
  return <TitleScreen onOpen={setPage} />;
}
