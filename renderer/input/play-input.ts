import { effect, untracked } from '@preact/signals';
import { HOTBAR_SIZE } from '../../shared/inventory/slots.ts';
import type { Game } from '../game/game.ts';
import { ACTIONS, type Action, actionsOn, type Bindings, codeOf, HOTBAR_ACTIONS } from './bindings.ts';
import {
  PAD_BINDINGS,
  PAD_BUTTONS,
  type PadButton,
  type PadListener,
  type PadReader,
  usesGamepad,
} from './gamepad.ts';
import { HeldControls, isControl } from './held-controls.ts';
import { connectModDevices } from './mod-devices.ts';
import { PlayMode } from './play-mode.ts';
import { PointerLock } from './pointer-lock.ts';
import { SpikeFilter } from './spike-filter.ts';
import { WheelSteps } from './wheel-steps.ts';

const RADIANS_PER_PIXEL = 0.0025;
const STICK_RADIANS_PER_SECOND = 3.2;
const OVERLAY_ACTIONS: Action[] = ['hideHud', 'diagnostics', 'screenshot', 'perspective'];

export interface InputSettings {
  readonly bindings: Bindings;
  readonly value: { sensitivity: number; guiScale: number; keys: Record<string, string> };
}

/** Feeds the keyboard, mouse and gamepad to a game while the world has the focus, until `signal` aborts. */
export class PlayInput {
  readonly mode: PlayMode;
  readonly #game: Game;
  readonly #settings: InputSettings;
  readonly #lock: PointerLock;
  readonly #held: HeldControls;
  readonly #look: SpikeFilter;
  readonly #wheel = new WheelSteps();
  #playsUnlocked = false;
  #ctrlHeld = false;

  constructor(
    game: Game,
    canvas: HTMLCanvasElement,
    settings: InputSettings,
    pad: Pick<PadReader, 'world'>,
    signal: AbortSignal,
  ) {
    this.#game = game;
    this.#settings = settings;
    this.#lock = new PointerLock(canvas, () => this.mode.interrupt(), signal);
    this.mode = new PlayMode({
      // A gamepad needs no mouse, and its buttons are not the gesture that a lock takes.
      request: () => {
        this.#playsUnlocked = usesGamepad.peek();
        return this.#playsUnlocked ? Promise.resolve('held') : this.#lock.request();
      },
      release: () => this.#lock.release(),
    });
    this.#held = new HeldControls((control, held) => game.setControl(control, held));
    this.#look = new SpikeFilter((x, y) => {
      const radians = RADIANS_PER_PIXEL * settings.value.sensitivity;
      game.turn(x * radians, -y * radians);
    });

    this.#listen(signal);
    connectModDevices(
      {
        input: game.modInput,
        settings,
        isInWorld: () => this.#inWorld,
        suppressed: (code) => this.#held.release(code),
      },
      signal,
    );
    const padListener = this.#padListener();
    const stop = effect(() => {
      const isInWorld = this.mode.focus.value === 'world';
      pad.world = isInWorld ? padListener : undefined;
      if (!isInWorld) untracked(() => this.#letGo());
      return () => (pad.world = undefined);
    });
    signal.addEventListener('abort', stop);
  }

  get #inWorld(): boolean {
    return this.mode.focus.peek() === 'world';
  }

  #listen(signal: AbortSignal): void {
    // Capturing, so that a press that opens or closes a screen is never seen by both sides.
    const on = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ): void => window.addEventListener(type, listener, { signal, capture: true, passive: false });

    on('keydown', (event) => {
      this.#ctrlHeld = event.ctrlKey;
      this.#press(event);
    });
    on('keyup', (event) => {
      this.#ctrlHeld = event.ctrlKey;
      this.#release(event);
    });
    on('mousedown', (event) => this.#press(event));
    on('mouseup', (event) => this.#release(event));
    on('mousemove', (event) => {
      if (this.#inWorld && this.#lock.isHeld)
        this.#look.move(event.movementX, event.movementY, event.timeStamp);
    });
    on('wheel', (event) => {
      if (!this.#inWorld) return;
      // Ctrl and the wheel, as when sprinting, would zoom the page.
      event.preventDefault();
      const step = this.#wheel.add(event);
      if (step) this.#stepHotbar(step);
    });
    // Sprinting forward is Ctrl+W, which no page can keep from a browser; it can only make it ask first.
    on('beforeunload', (event) => {
      if (this.#ctrlHeld) event.preventDefault();
    });

    window.addEventListener('focus', () => (this.mode.windowFocused.value = true), { signal });
    window.addEventListener('blur', () => this.#onBlur(), { signal });
  }

  #stepHotbar(step: number): void {
    this.#game.selectSlot((this.#game.selectedSlot.peek() + step + HOTBAR_SIZE) % HOTBAR_SIZE);
  }

  #padListener(): PadListener {
    const { modInput } = this.#game;
    const codeOfButton = (button: PadButton): string => {
      const index = PAD_BUTTONS.findIndex((known) => known === button);
      return index < 0 ? button : `Pad${index}`;
    };
    return {
      press: (button) => {
        const code = codeOfButton(button);
        if (code !== button && !modInput.press(code)) return;
        if (button === 'menu') return this.mode.open('pause');
        if (button === 'lb' || button === 'rb') return this.#stepHotbar(button === 'lb' ? -1 : 1);
        const actions = ACTIONS.filter((action) => PAD_BINDINGS[action] === button);
        this.#held.press(code, actions.filter(isControl), performance.now());
        for (const action of actions) this.#trigger(action, false);
      },
      release: (button) => {
        this.#held.release(codeOfButton(button));
        modInput.release(codeOfButton(button));
        if (button === PAD_BINDINGS.players) this.mode.playersVisible.value = false;
      },
      step: (x, y, seconds) => {
        const radians = STICK_RADIANS_PER_SECOND * seconds * this.#settings.value.sensitivity;
        if (x !== 0 || y !== 0) this.#game.turn(x * radians, -y * radians);
      },
    };
  }

  #onBlur(): void {
    this.#ctrlHeld = false;
    this.mode.windowFocused.value = false;
    this.mode.interrupt();
  }

  #letGo(): void {
    this.#held.releaseAll();
    this.#game.modInput.releaseAll();
    this.#look.reset();
    this.mode.playersVisible.value = false;
  }

  #press(event: KeyboardEvent | MouseEvent): void {
    const code = codeOf(event);
    const repeats = 'repeat' in event && event.repeat;
    const actions = actionsOn(this.#settings.bindings, code);
    if (!this.#inWorld) {
      // Function keys type nothing, so the overlays can be switched from any screen.
      if (!/^F\d+$/.test(code) || repeats) return;
      for (const action of actions.filter((action) => OVERLAY_ACTIONS.includes(action))) {
        event.preventDefault();
        this.#trigger(action, false);
      }
      return;
    }

    // The player has put the gamepad down.
    if (this.#playsUnlocked && event instanceof MouseEvent) return void this.mode.play();
    if (!this.#game.modInput.press(code)) return event.preventDefault();

    // With Ctrl held to sprint, any stray key would be one of the browser's shortcuts.
    if (actions.length > 0 || code === 'Tab' || event.ctrlKey) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }

    // Also on a repeat, so that a key held since before a screen closed takes effect.
    this.#held.press(code, actions.filter(isControl), repeats ? -Infinity : event.timeStamp);
    for (const action of actions) if (!repeats || action === 'drop') this.#trigger(action, event.ctrlKey);
    if (code === 'Escape' && !repeats) {
      event.stopImmediatePropagation();
      this.mode.open('pause');
    }
  }

  #release(event: KeyboardEvent | MouseEvent): void {
    this.#held.release(codeOf(event));
    if (codeOf(event) === this.#settings.bindings.players) this.mode.playersVisible.value = false;
    this.#game.modInput.release(codeOf(event));
    // The side buttons of a mouse would go back in the browser's history.
    if ('button' in event && event.button > 2) event.preventDefault();
  }

  #trigger(action: Action, withCtrl: boolean): void {
    const { mode } = this;
    const game = this.#game;
    switch (action) {
      case 'pick':
        return game.pickBlock();
      case 'drop':
        return game.act({
          type: 'drop',
          slot: { inventory: 'hotbar', index: game.selectedSlot.peek() },
          all: withCtrl,
        });
      case 'inventory':
        return mode.open('inventory');
      case 'handbook':
        return mode.openHandbook(game.targetPage());
      case 'map':
        return mode.open('map');
      case 'perspective':
        return game.changePerspective();
      case 'screenshot':
        return mode.onScreenshot?.();
      case 'chat':
      case 'command':
        mode.chatPrefix = action === 'command' ? '/' : '';
        return mode.open('chat');
      case 'players':
        mode.playersVisible.value = true;
        return;
      case 'hideHud':
        mode.hudVisible.value = !mode.hudVisible.peek();
        return;
      case 'diagnostics':
        mode.diagnosticsVisible.value = !mode.diagnosticsVisible.peek();
        return;
      default:
        if (HOTBAR_ACTIONS.includes(action)) game.selectSlot(HOTBAR_ACTIONS.indexOf(action));
    }
  }
}
