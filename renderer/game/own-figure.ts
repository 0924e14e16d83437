import type { Stack } from '../../shared/content/values.ts';
import { gaitOf } from '../../shared/rules/gait.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';
import type { EntityFrame } from '../world/frame.ts';
import type { LocalPlayer } from './local-player.ts';

/** The server's entities count up from 1, and its players down from -1. */
export const OWN_FIGURE_ID = 0;

/** The view dresses a figure anew for each new list, so one is kept for each state of the slots. */
const outfits = new WeakMap<object, Stack[]>();

/** The player as they see themselves in third person. */
export function ownFigureOf(player: LocalPlayer, position: Position, yaw: number): EntityFrame {
  const { controls, hands, inventory, movement, world, isAlive } = player;
  const slots = inventory.slots.peek().worn;
  const worn = outfits.get(slots) ?? slots.filter((stack) => stack !== null);
  outfits.set(slots, worn);
  const arm = player.state.peek().pose ? ['use'] : hands.isSwinging ? ['hit'] : [];
  const animations = isAlive ? [gaitOf(world, movement.motion, controls.input()), ...arm] : ['die'];
  return {
    id: OWN_FIGURE_ID,
    kind: 'player',
    name: '',
    position,
    dimension: position.dimension,
    yaw,
    pitch: isAlive ? controls.pitch : 0,
    look: player.look,
    held: inventory.held,
    worn,
    animations: animations.map((code) => [code, 0]),
  };
}
