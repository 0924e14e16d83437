import type { Dialog } from '../../../shared/api/widgets.ts';
import type { Stack } from '../../../shared/content/values.ts';
import { checkCell } from '../../../shared/modding/checks.ts';
import { type WidgetButton, viewWidgets } from '../../../shared/modding/widget-views.ts';
import type { DialogView } from '../../../shared/protocol/game-messages.ts';
import type { Position } from '../../../shared/voxel/coordinates.ts';
import type { ServerWorld } from '../server-world.ts';

interface Shown {
  title: string;
  container: Position | undefined;
  takeOnly: boolean;
  /** Undefined if the mod failed. */
  draw(): ReturnType<typeof viewWidgets> | undefined;
  press(button: WidgetButton): void;
  onClose(): void;
}

/** The dialog that one player has open, if any. */
export class OpenDialog {
  readonly #world: ServerWorld;
  readonly #canReach: (position: Position) => boolean;
  #shown: Shown | undefined;

  constructor(world: ServerWorld, canReach: (position: Position) => boolean) {
    this.#world = world;
    this.#canReach = canReach;
  }

  /** A container that has gone or is out of reach closes its dialog. */
  get container(): { position: Position; slots: readonly (Stack | null)[] } | undefined {
    const position = this.#shown?.container;
    if (!position) return undefined;
    const slots = this.#canReach(position) ? this.#world.api.slotsAt(position) : undefined;
    if (!slots) this.close();
    return slots && { position, slots };
  }

  get takeOnly(): boolean {
    return this.#shown?.takeOnly ?? false;
  }

  show(dialog: Dialog): void {
    const { host } = this.#world.loaded.behaviors;
    const shown: Shown = {
      title: String(dialog.title),
      container: dialog.container && checkCell(dialog.container),
      takeOnly: dialog.takeOnly === true,
      draw: host.adopt(() => viewWidgets(dialog.widgets())),
      press: host.adopt((button: WidgetButton) => button.onClick()),
      onClose: host.adopt(() => dialog.onClose?.()),
    };
    this.close();
    this.#shown = shown;
  }

  close(): void {
    const shown = this.#shown;
    this.#shown = undefined;
    shown?.onClose();
  }

  view(): DialogView | null {
    const shown = this.#shown;
    const drawn = shown?.draw();
    if (!drawn) this.close();
    return shown && drawn ? { title: shown.title, takeOnly: shown.takeOnly, widgets: drawn.views } : null;
  }

  /** The button is looked up afresh, so one that has since been disabled does nothing. */
  click(index: number, label: string): void {
    if (this.#shown?.container && !this.container) return;
    const button = this.#shown?.draw()?.buttons.at(index);
    if (button?.label === label && !button.disabled) this.#shown?.press(button);
  }
}
