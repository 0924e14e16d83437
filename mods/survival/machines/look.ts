import { type BlockLook, type Content, type Stack, portionsPerLitre } from 'wildstead/api';
import { unsealed } from '../queries/listing.ts';
import type { Machine } from './machine-data.ts';
import type { State } from './state.ts';

const QUARTERS = [
  [-1, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
];

export const isLiquid = (content: Content, stack: Stack): boolean =>
  portionsPerLitre(content.typeOf(stack)) > 0;

function displayed(
  content: Content,
  stack: Stack,
  { at, width }: NonNullable<Machine['display']>,
): BlockLook {
  if (isLiquid(content, stack)) return { surface: { of: stack, height: at.y, width } };
  if (stack.count === 1) return { stacks: [{ stack, position: at, yaw: 0, maxWidth: width }] };
  return {
    stacks: QUARTERS.slice(0, stack.count).map(([east, south], index) => ({
      stack,
      position: { x: at.x + (east * width) / 4, y: at.y, z: at.z + (south * width) / 4 },
      yaw: index * 90,
      maxWidth: width / 2,
    })),
  };
}

export function lookOfMachine(content: Content, machine: Machine, state: State): BlockLook {
  const { work, ready, lastInputItem, shapeStep = 0, frame, isShaking, isPaused } = state;
  const whileWorking = Number(machine.showNextIndexWhileWorking);
  const whenReady = machine.showNextIndexWhenReady ? 1 + whileWorking : 0;
  const index = frame ?? (work ? shapeStep + whileWorking : ready ? shapeStep + whenReady : 0);
  const shown = ready ?? (work && lastInputItem);
  return {
    shape: machine.shapes[index - 1],
    wobbles: isShaking === true || (machine.wobbleWhileWorking && work !== undefined && !isPaused),
    ...(machine.display && shown && displayed(content, unsealed(shown), machine.display)),
  };
}
