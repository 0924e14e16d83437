import './gui/styles/base.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { App } from './gui/app.tsx';
import { FatalScreen } from './gui/menus/fatal-screen.tsx';
import { SettingsStore } from './gui/state/settings-store.ts';
import { WorldSession } from './gui/state/world-session.ts';
import { messageOf, t } from './gui/text.ts';
import { connectToLauncher } from './host/connect.ts';
import { KeyLabels } from './input/key-labels.ts';
import { graphicsChip, presetFor, settingsOfPreset } from './world/graphics.ts';

function elementById(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`index.html has no element #${id}.`);
  return element;
}

const root = elementById('gui');

function showFatal(title: string, advice: string, detail?: string): void {
  render(<FatalScreen title={title} advice={advice} detail={detail} />, root);
}

async function start(): Promise<void> {
  const launcher = await connectToLauncher();
  const chip = graphicsChip();
  if (chip === null) return showFatal(t('no-webgl.title'), t('no-webgl.advice'));

  const loaded = await launcher.loadSettings();
  // It is saved with the player's first change, since loading never writes.
  if (!loaded.settings.graphics) Object.assign(loaded.settings, settingsOfPreset(presetFor(chip)));
  const settings = new SettingsStore(launcher, loaded);
  const session = new WorldSession(launcher, settings, elementById('view'));
  const keyLabels = new KeyLabels();
  keyLabels.followLayout(window);

  effect(() => document.documentElement.style.setProperty('--gui-scale', `${settings.value.guiScale}`));
  launcher.onLost(() => {
    session.abandon();
    showFatal(t('launcher-lost.title'), t('launcher-lost.advice'));
  });
  render(<App services={{ launcher, settings, session, keyLabels }} />, root);
}

// The right button belongs to the game, except where text is edited.
window.addEventListener('contextmenu', (event) => {
  if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
});

// A browser would leave the game to show a file that is dropped on it.
for (const type of ['dragover', 'drop']) window.addEventListener(type, (event) => event.preventDefault());

start().catch((error: unknown) =>
  showFatal(t('no-launcher.title'), t('launcher-lost.advice'), messageOf(error)),
);
