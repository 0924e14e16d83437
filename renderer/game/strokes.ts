import type { Box } from '../../shared/content/values.ts';
import type { BlockHit } from '../../shared/physics/raycast.ts';
import { type StrokeButton, type StrokeOutcome, decideStroke } from '../../shared/rules/strokes.ts';
import { clickOf } from '../../shared/rules/use-block.ts';
import type { LocalPlayer } from './local-player.ts';

const BUTTONS = ['attack', 'use'] as const;

/** Fine work under a held button, shown before the server confirms it. */
export class Strokes {
  readonly #player: LocalPlayer;
  readonly #swing: () => void;
  /** Until it is let go it neither mines nor builds, so slipping off the piece or finishing it does no harm. */
  #dragging: StrokeButton | undefined;
  #restTicks = 0;

  constructor(player: LocalPlayer, swing: () => void) {
    this.#player = player;
    this.#swing = swing;
  }

  /** What a click would change. Undefined where there is no fine work to do. */
  touchedAt(hit: BlockHit): Box[] | undefined {
    const button = this.#dragging;
    const outcome = button
      ? this.#decide(hit, button)
      : (this.#decide(hit, 'attack') ?? this.#decide(hit, 'use'));
    return outcome?.stroke.touches;
  }

  /** True if fine work has the buttons. */
  tick(hit: BlockHit | null): boolean {
    const { controls, server, terrain } = this.#player;
    const button = BUTTONS.find((each) => controls.isDown(each));
    this.#restTicks--;
    if (!button || button !== this.#dragging || controls.wasPressed(button)) this.#dragging = undefined;
    if (!button || !hit) return this.#dragging !== undefined;
    const outcome = this.#decide(hit, button);
    if (!outcome || (!this.#dragging && this.#player.aimedCreature(hit))) return this.#dragging !== undefined;

    this.#dragging = button;
    const { touches, becomes } = outcome.stroke;
    if (this.#restTicks > 0 || touches.length === 0) return true;
    const sequence = server.nextSequence();
    server.send('stroke', { sequence, hit, button });
    if (becomes) terrain.predict(sequence, hit.position, becomes);
    this.#restTicks = outcome.ticks;
    this.#swing();
    return true;
  }

  #decide(hit: BlockHit, button: StrokeButton): StrokeOutcome | undefined {
    const { world, controls, inventory, movement } = this.#player;
    const click = clickOf({
      hit,
      yaw: this.#player.yawAt(hit.position),
      held: inventory.held,
      sneaking: movement.motion.sneaking,
      sprinting: controls.isDown('sprint'),
    });
    return decideStroke(world, click, button);
  }
}
