import {
  type BlockContext,
  type Content,
  type Hint,
  type Phrase,
  type Player,
  type Stack,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  liquidCapacity,
  liquidIn,
} from 'wildstead/api';
import { spills } from '../blocks/container.ts';
import { secondsUntil } from '../fire/common.ts';
import { addLiquid, setHeldLiquid } from '../liquids/contents.ts';
import { unsealed } from '../queries/listing.ts';
import { carriedBy, takeFrom } from '../rules/carrying.ts';
import { giveOrDrop } from '../rules/loose-items.ts';
import { type Site, passes } from './batch.ts';
import { STEP_DAYS, readyDay } from './clock.ts';
import { playEffect, putOutLight } from './effects.ts';
import { isLiquid, lookOfMachine } from './look.ts';
import { MACHINE_CLASS, type Machine, machineSettings, triggersOn } from './machine-data.ts';
import { collect, hasAudience, load, readyIn, startBy, tend } from './running.ts';
import { type State, stateAt, stateIn } from './state.ts';
import { inputsOf, machineWays } from './ways.ts';

type Context<Access extends WorldReader> = BlockContext<{ machine: Machine }, Access>;
const siteOf = <Access extends WorldReader>({
  world,
  position,
  properties,
}: Context<Access>): Omit<Site, 'world'> & { world: Access } => ({
  world,
  position,
  machine: properties.machine,
});

/** As far as a client can tell, which cannot ask conditions. */
function mayTake(content: Content, machine: Machine, held: Stack | null): boolean {
  return (
    held !== null &&
    triggersOn(machine, 'ItemPlacedInMachine').some((trigger) => passes(content, trigger, held))
  );
}

function speedsUp(content: Content, machine: Machine, { work }: State, held: Stack | null): boolean {
  const isDust = held !== null && content.typeOf(held).attributes.speedsMachines === true;
  return isDust && machine.allowFairyDust && work !== undefined && work.left > STEP_DAYS;
}

/** Returns how much of it they took. A liquid needs a container in the hand. */
function hand({ world, position }: Site, player: Player, output: Stack): number {
  const { content } = world;
  if (!isLiquid(content, output)) {
    giveOrDrop(world, player, output);
    world.playSound('game:player/build', centerOf(position));
    return output.count;
  }
  const { container, moved = 0 } = player.heldStack ? addLiquid(content, player.heldStack, output) : {};
  if (!container || moved === 0) player.tell('game:machine-needs-container');
  else {
    setHeldLiquid(world, player, liquidIn(content, container));
    world.playSound('game:block/water', centerOf(position));
  }
  return moved;
}

function click(site: Site, state: State, player: Player): void {
  const { world, position, machine } = site;
  const held = player.heldStack;
  if (readyIn(site)) return collect(site, state, (output) => hand(site, player, output), player);
  if (
    machine.interactMethod &&
    world.queries.holds(machine.interactMethod, { position, player, input: held ?? undefined })
  )
    return;
  if (state.work && speedsUp(world.content, machine, state, held)) {
    player.useUpHeld(1);
    state.work = { ...state.work, left: STEP_DAYS };
    return world.spawnParticles(centerOf(position), { color: [120, 240, 220], count: 24, gravity: -0.1 });
  }
  if (!held) return;
  const take: Parameters<typeof load>[3]['take'] = (isFit, count) => {
    if (player.gameMode !== 'creative') takeFrom(player, isFit, count);
  };
  const refusal = load(site, state, held, { stock: carriedBy(player), take, player })?.refusal;
  if (refusal) player.tell(refusal);
}

function timeLeft(seconds: number): Phrase {
  const [hours, minutes] = [Math.floor(seconds / 60), seconds % 60];
  return hours > 0 ? ['game:machine-hours', hours, minutes] : ['game:machine-minutes', minutes];
}

export const machine = defineBlockBehavior(MACHINE_CLASS, {
  description: 'Turns things into other things by its rules, in time.',
  properties: machineSettings,

  onAdded(context) {
    const site = siteOf(context);
    site.world.setSlots(site.position, [null]);
    tend(site, (state) => startBy(site, state, { event: 'MachinePutDown', days: site.world.days }));
  },
  // Its neighbours may not be loaded yet.
  onRestored: ({ world, position }) => world.scheduleTick(position, 1),
  onRandomTick(context) {
    if (hasAudience(siteOf(context))) tend(siteOf(context));
  },

  onScheduledTick(context) {
    const site = siteOf(context);
    const {
      world,
      machine: { workingEffects, workingEffectChance },
    } = site;
    tend(site, (state) => {
      if (
        !state.work ||
        state.isPaused ||
        state.playing ||
        !hasAudience(site) ||
        world.random() >= workingEffectChance
      )
        return;
      const input = state.lastInputItem && unsealed(state.lastInputItem);
      playEffect(site, state, workingEffects, { input, target: unsealed(state.work.output) });
    });
  },

  canUse({ world, position, held, sneaking, properties: { machine: rules } }) {
    const state = stateAt(world, position);
    const wouldPlace = held?.kind === 'block' && !mayTake(world.content, rules, held);
    return !sneaking && (state.ready !== undefined || !wouldPlace);
  },
  onUse: (context) => tend(siteOf(context), (state) => click(siteOf(context), state, context.player)),

  onRemoved(context) {
    const { world, position, data, properties } = context;
    const { light, work, lastInputItem, lastRule } = stateIn(data);
    putOutLight(world, light);
    spills.onRemoved(context);
    const triggers = properties.machine.outputRules.at(lastRule ?? Infinity)?.triggers ?? [];
    const wasLoaded =
      triggers.length > 0 && triggers.every(({ trigger }) => /^ItemPlacedInMachine$/i.test(trigger));
    if (work && lastInputItem && wasLoaded) world.dropStack(centerOf(position), unsealed(lastInputItem));
  },

  resolveLook: ({ content, data, properties }) => lookOfMachine(content, properties.machine, stateIn(data)),

  describePlaced(context) {
    const { world, position } = context;
    const { work, ready, isPaused } = stateAt(world, position);
    const { machine: rules } = context.properties;
    if (ready) return [['game:machine-ready', unsealed(ready)]];
    if (!work) return rules.outputRules.flatMap(({ conditionHint }) => conditionHint ?? []);
    const pauses = rules.preventTimePass.map((pause) => `game:machine-pause-${pause}`);
    return [
      ['game:machine-making', unsealed(work.output)],
      ...(isPaused ? pauses : [timeLeft(secondsUntil(readyDay({ machine: rules }, work), world.days))]),
    ];
  },

  hintPlaced({ world, position, held, properties: { machine: rules } }): Hint[] {
    const { content } = world;
    const state = stateAt(world, position);
    if (state.ready) {
      const needsContainer =
        isLiquid(content, unsealed(state.ready)) && !(held && liquidCapacity(content.typeOf(held)) > 0);
      return [
        { button: 'use', text: needsContainer ? 'game:machine-hint-container' : 'game:machine-hint-take' },
      ];
    }
    if (speedsUp(content, rules, state, held)) return [{ button: 'use', text: 'game:machine-hint-hasten' }];
    const choices = triggersOn(rules, 'ItemPlacedInMachine').flatMap((trigger) => inputsOf(content, trigger));
    if (choices.length === 0 || (state.work && !rules.allowLoadWhenFull)) return [];
    return [
      {
        button: 'use',
        text: 'game:machine-hint-load',
        with: mayTake(content, rules, held) ? undefined : choices.slice(0, 32),
      },
    ];
  },

  listWays: ({ content, type, properties }) => machineWays(content, type, properties.machine),
});
