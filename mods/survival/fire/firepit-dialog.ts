import type { Content, Widget } from 'wildstead/api';
import { item, row, text } from './common.ts';
import {
  FIRST_VESSEL_SLOT,
  FUEL,
  type Fire,
  INPUT,
  OUTPUT,
  type Slots,
  type Task,
  hasRoomFor,
  placeToHeat,
  taskOf,
  vesselContext,
  vesselFor,
} from './firepit-work.ts';
import { fuelOf } from './fuel.ts';
import { VESSEL_SLOTS } from './vessels.ts';

const MISPLACED = { crucible: 'firepit-needs-crucible', kiln: 'firepit-needs-kiln', none: 'firepit-no-use' };

const slot = (first: number): Widget => ({ kind: 'slots', columns: 1, first, count: 1 });
const degrees = (celsius: number): string => `${Math.round(celsius)} °C`;

/** Whatever stands between the player and a result. */
function advice(content: Content, fire: Fire, slots: Slots, task: Task | undefined): Widget[] {
  const input = slots[INPUT];
  const place = input && !vesselFor(content, input) ? (placeToHeat(content, input) ?? 'none') : 'firepit';
  if (place !== 'firepit' && !input?.attributes?.melt) return [text(MISPLACED[place])];
  const hottest = Math.max(fire.flame?.celsius ?? 0, fuelOf(content, slots[FUEL])?.celsius ?? 0);
  if (hottest === 0) {
    const wood = fuelOf(content, item('firewood'))?.celsius ?? 0;
    return [text(task && task.celsius > wood ? 'firepit-needs-charcoal' : 'firepit-needs-fuel')];
  }
  if (task && task.celsius > hottest)
    return [row(text('firepit-too-cool'), { kind: 'text', text: degrees(task.celsius) })];
  if (task && !hasRoomFor(content, slots[OUTPUT], task.result(fire.celsius)))
    return [text('firepit-output-full')];
  return fire.flame ? [] : [text('firepit-needs-light')];
}

export function firepitWidgets(content: Content, fire: Fire, slots: Slots): Widget[] {
  const input = slots[INPUT];
  const vessel = vesselFor(content, input);
  const task = taskOf(content, slots, fire.at);
  const inVessel: Widget[] =
    input && vessel && slots.length > FIRST_VESSEL_SLOT
      ? [
          row({ kind: 'slots', columns: VESSEL_SLOTS, first: FIRST_VESSEL_SLOT, count: VESSEL_SLOTS }),
          ...vessel.explain(vesselContext(content, input, slots, fire.at)),
        ]
      : [];
  const done = task ? fire.progress / Math.max(task.seconds, 1) : 0;
  const fuelLeft = fire.flame ? fire.flame.left / fire.flame.seconds : 0;
  return [
    ...inVessel,
    row(
      text('firepit-input'),
      slot(INPUT),
      { kind: 'bar', value: done },
      slot(OUTPUT),
      text('firepit-output'),
    ),
    row(text('firepit-fuel'), slot(FUEL), { kind: 'bar', value: fuelLeft, label: degrees(fire.celsius) }),
    ...advice(content, fire, slots, task),
  ];
}
