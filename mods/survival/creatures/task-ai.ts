import {
  type JsonObject,
  type ServerApi,
  TICKS_PER_DAY,
  defineEntityBehavior,
  property,
  stackOf,
} from 'wildstead/api';
import { HOURS_PER_DAY, between, cry, nameOf } from './common.ts';
import { hintFeeding, isFedByHand, feedByHand } from './diet.ts';
import { EGG } from './hen-box.ts';
import type { Mind } from './mind.ts';
import { followBait, lay, seekFood } from './tasks/feeding.ts';
import { flee, meleeAttack, seek } from './tasks/hunting.ts';
import { getOutOfWater, idle, lookAround, stayClose, wander } from './tasks/roaming.ts';
import { type Running, type Task, type TaskSettings, or, taskFields, ticksIn } from './tasks/task.ts';
import { throwAt } from './tasks/throwing.ts';
import { mindOf } from './wilds.ts';

const TASKS = new Map<string, Task>(
  Object.entries({
    wander,
    idle,
    lookaround: lookAround,
    getoutofwater: getOutOfWater,
    stayclosetoentity: stayClose,
    seekentity: seek,
    fleeentity: flee,
    meleeattack: meleeAttack,
    throwatentity: throwAt,
    seekfoodandeat: seekFood,
    seekblockandlay: lay,
    followbait: followBait,
  }),
);
const USUAL_CHANCES = new Map([
  [wander, 0.15],
  [idle, 0.3],
]);
const SECONDS_PER_CRY = 45;

/** The `-r` twins take the same settings. */
const taskNamed = (code: string): Task | undefined => TASKS.get(code.toLowerCase().replace(/-r$/, ''));

const plans = new WeakMap<object, { task: Task; settings: TaskSettings }[]>();

/** The known tasks, most urgent first. */
function planOf(all: readonly TaskSettings[]): { task: Task; settings: TaskSettings }[] {
  const plan =
    plans.get(all) ??
    all
      .flatMap((settings) => {
        const task = taskNamed(settings.code);
        return task && settings.enabled ? { task, settings } : [];
      })
      .sort((a, b) => b.settings.priority - a.settings.priority);
  plans.set(all, plan);
  return plan;
}

function isTimeFor({ world }: Mind, { duringDayTimeFrames: frames }: TaskSettings): boolean {
  const hour = (world.days % 1) * HOURS_PER_DAY;
  return frames.length === 0 || frames.some(({ fromHour, toHour }) => hour >= fromHour && hour < toHour);
}

function show({ entity }: Mind, running: Running, animation: string): void {
  if (animation === running.animation) return;
  if (running.animation) entity.stopAnimation(running.animation);
  const { animation: own, animationSpeed: speed } = running.settings;
  if (animation) entity.startAnimation(animation, animation === own && speed > 0 ? { speed } : undefined);
  running.animation = animation;
}

function stop(mind: Mind, running: Running): void {
  const { settings } = running;
  show(mind, running, '');
  if (settings.slot === 0) mind.legs.follow([]);
  mind.running.delete(settings.slot);
  const rest = (least: number, most: number): number => between(mind.world, least, Math.max(least, most));
  const ticks = Math.max(
    ticksIn(rest(settings.mincooldown, settings.maxcooldown)),
    (rest(settings.mincooldownHours, settings.maxcooldownHours) * TICKS_PER_DAY) / HOURS_PER_DAY,
  );
  mind.readyAt.set(settings, mind.wilds.tick + ticks);
}

function think(mind: Mind, all: readonly TaskSettings[]): void {
  const { world } = mind;
  for (const running of mind.running.values()) if (!isTimeFor(mind, running.settings)) stop(mind, running);
  for (const { task, settings } of planOf(all)) {
    const current = mind.running.get(settings.slot);
    if (current?.settings === settings) continue;
    if (current && settings.priority <= or(current.settings.priorityForCancel, current.settings.priority))
      continue;
    if (mind.wilds.tick < (mind.readyAt.get(settings) ?? 0) || !isTimeFor(mind, settings)) continue;
    if (settings.whenInEmotionState && !mind.feels(settings.whenInEmotionState)) continue;
    if (settings.whenNotInEmotionState && mind.feels(settings.whenNotInEmotionState)) continue;
    if (world.random() >= or(settings.executionChance, or(settings.chance, USUAL_CHANCES.get(task) ?? 1)))
      continue;
    const activity = task(mind, settings);
    if (!activity) continue;
    if (current) stop(mind, current);
    mind.running.set(settings.slot, { settings, activity, animation: '' });
    if (settings.sound) world.playSound(settings.sound, mind.position);
  }
}

export const taskAi = defineEntityBehavior('taskai', {
  description: 'Does the most urgent of its tasks that it has occasion for, and takes food from a hand.',
  properties: { aitasks: property.list(property.group(taskFields, 'What it can do.')) },

  onTick(context) {
    const { world, entity, properties } = context;
    if (!entity.isAlive) return;
    const mind = mindOf(context);
    if (mind.every(0.5) || mind.hurtAt >= mind.wilds.tick - 1) {
      // Animations are saved, and the tasks that began them are not.
      if (mind.running.size === 0)
        for (const animation of entity.animations) if (animation !== 'hurt') entity.stopAnimation(animation);
      think(mind, properties.aitasks);
    }
    for (const running of mind.running.values()) {
      const step = running.activity.next();
      if (step.done) stop(mind, running);
      else show(mind, running, step.value);
    }
    if (mind.every(1) && world.random() * SECONDS_PER_CRY < 1) cry(world, entity, 'idle');
  },

  hintCreature: hintFeeding,
  canInteract: (context) => isFedByHand(mindOf(context), context.player),
  onInteract: (context) => feedByHand(mindOf(context), context.player),

  listWays({ content, type, properties }) {
    const egg = content.item(EGG);
    if (!egg || !properties.aitasks.some(({ code }) => taskNamed(code) === lay)) return [];
    const grain = content.items
      .filter(({ code }) => code.startsWith('game:grain-'))
      .map((item) => stackOf(item));
    return [
      {
        method: 'game:way-laying',
        inputs: [grain],
        outputs: [stackOf(egg)],
        note: ['game:way-laying-note', nameOf(content, type)],
      },
    ];
  },
});

export function warnOfUnknownTasks({ world, log }: ServerApi): void {
  const firstUsers = new Map<string, string>();
  for (const type of world.content.creatures) {
    const written = type.behaviors.find(({ name }) => name === 'taskai')?.properties ?? {};
    const tasks = Object.entries(written).find(([key]) => key.toLowerCase() === 'aitasks')?.[1];
    for (const task of Array.isArray(tasks) ? tasks : []) {
      const { code } = Object(task) as JsonObject;
      if (typeof code === 'string' && !taskNamed(code) && !firstUsers.has(code))
        firstUsers.set(code, type.code);
    }
  }
  for (const [code, user] of firstUsers)
    log.warn(
      `${user} has the unknown AI task "${code}", and goes without it. Use one of: ${[...TASKS.keys()].join(', ')}.`,
    );
}
