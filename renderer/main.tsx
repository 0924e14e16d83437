import './gui/styles/base.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { App } from './gui/app.tsx';
import { FatalScreen } from './gui/menus/fatal-screen.tsx';
import { SettingsStore } from './gui/state/settings-store.ts';
import { WorldSession } from './gui/state/world-session.ts';
import { chosenLanguage, language, messageOf, t } from './gui/text.ts';
import { connectToLauncher } from './host/connect.ts';
import { followArrowKeys } from './input/focus-moves.ts';
import { PadReader } from './input/gamepad.ts';
import { KeyLabels } from './input/key-labels.ts';
import { PadMenus } from './input/pad-menus.ts';
import { reducesMotion } from './reduced-motion.ts';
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
  const pad = new PadReader(new PadMenus((action) => settings.bindings[action]));
  pad.follow(window);
  followArrowKeys(window);
  const session = new WorldSession(launcher, settings, elementById('view'), pad);
  const keyLabels = new KeyLabels();
  keyLabels.followLayout(window);

  effect(() => document.documentElement.style.setProperty('--gui-scale', `${settings.value.guiScale}`));
  effect(() => void (chosenLanguage.value = settings.value.language));
  effect(() => void (document.documentElement.lang = language.value.code));
  effect(() => {
    reducesMotion.value =
      settings.value.reducesMotion || matchMedia('(prefers-reduced-motion: reduce)').matches;
    document.documentElement.dataset.still = `${reducesMotion.peek()}`;
  });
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
