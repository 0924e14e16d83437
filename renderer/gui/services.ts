import { type Context, createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Game } from '../game/game.ts';
import type { Launcher } from '../host/launcher.ts';
import type { KeyLabels } from '../input/key-labels.ts';
import type { SettingsStore } from './state/settings-store.ts';
import type { WorldSession } from './state/world-session.ts';

export interface Services {
  launcher: Launcher;
  settings: SettingsStore;
  session: WorldSession;
  keyLabels: KeyLabels;
}

export const ServicesContext = createContext<Services | null>(null);
export const GameContext = createContext<Game | null>(null);

export function useProvided<Value>(context: Context<Value | null>): Value {
  const value = useContext(context);
  if (value === null) throw new Error('A component is used outside the provider that it needs.');
  return value;
}

export function useServices(): Services {
  return useProvided(ServicesContext);
}

export function useGame(): Game {
  return useProvided(GameContext);
}
