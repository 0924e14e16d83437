import type { Lang } from '../../../shared/content/lang.ts';
import { liquidCapacity } from '../../../shared/content/liquids.ts';
import type { Transition } from '../../../shared/content/material-values.ts';
import type { BlockType, CollectibleType, CreatureType } from '../../../shared/content/types.ts';
import { language, t, tIfKnown } from '../text.ts';
import { linkTo, listOf, rounded } from './sentences.ts';

type Facts = (string | false | undefined)[];

const HOURS_PER_DAY = 24;
/** What a bare hand does. */
const LEAST_DAMAGE = 0.5;

function spanOf(hours: number): string {
  const unit = hours < 2 * HOURS_PER_DAY ? 'hour' : 'day';
  const count = Math.max(1, Math.round(unit === 'hour' ? hours : hours / HOURS_PER_DAY));
  return new Intl.NumberFormat(language.value.locale, { style: 'unit', unit, unitDisplay: 'long' }).format(
    count,
  );
}

function ageing(lang: Lang, { type, freshHours, transitionHours, transitionedStack }: Transition): Facts {
  if (!transitionedStack || type === 'none') return [];
  const thing = linkTo(lang, transitionedStack);
  return [
    type === 'perish'
      ? t('facts.perishes', { span: spanOf(freshHours.avg), thing })
      : t('facts.turns', { span: spanOf(freshHours.avg + transitionHours.avg), thing }),
  ];
}

function blockFacts(block: BlockType): Facts {
  const { resistance, requiredMiningTier: tier, walkSpeedMultiplier: pace } = block;
  if (block.liquidCode !== undefined) return [t('facts.liquid')];
  return [
    tier > 0
      ? t('facts.needs-tier', { tier })
      : resistance > 0.25 && t('facts.by-hand', { seconds: rounded(resistance) }),
    block.climbable && t('facts.climbable'),
    pace !== 1 &&
      t(pace > 1 ? 'facts.faster' : 'facts.slower', { percent: Math.round(Math.abs(pace - 1) * 100) }),
    block.fertility > 0 && t('facts.fertile'),
  ];
}

function toolFacts({ miningSpeed, toolTier: tier, durability, attackPower }: CollectibleType): Facts {
  const speeds = Object.entries(miningSpeed).filter(([, speed]) => speed > 1);
  const bySpeed = [...Map.groupBy(speeds, ([, speed]) => rounded(speed))].map(([speed, materials]) =>
    t('facts.speed', {
      speed,
      materials: listOf(materials.map(([material]) => tIfKnown(`material.${material}`) ?? material)),
    }),
  );
  return [
    tier > 0 && t('facts.tier', { tier }),
    bySpeed.length > 0 && t('facts.mines', { speeds: bySpeed.join('; ') }),
    attackPower > LEAST_DAMAGE && t('facts.damage', { damage: rounded(attackPower) }),
    durability > 0 && t('facts.durability', { durability }),
  ];
}

function fireFacts({ combustibleProps: fire }: CollectibleType): Facts {
  if (!fire) return [];
  return [
    fire.burnDuration > 0 &&
      t('facts.fuel', { celsius: fire.burnTemperature, seconds: rounded(fire.burnDuration) }),
    fire.smeltedStack &&
      fire.meltingPoint > 0 &&
      t(`facts.${fire.smeltingType}`, { celsius: fire.meltingPoint }),
  ];
}

function foodFacts({ nutritionProps: food }: CollectibleType): Facts {
  if (!food) return [];
  const { satiety, health, foodCategory } = food;
  return [
    satiety > 0 && t('facts.satiety', { satiety: rounded(satiety) }),
    tIfKnown(`facts.food.${foodCategory}`),
    health !== 0 && t(health > 0 ? 'facts.heals' : 'facts.harms', { health: rounded(Math.abs(health)) }),
  ];
}

/** Sentences with markup. */
export function factsOf(lang: Lang, type: CollectibleType): string {
  const litres = liquidCapacity(type);
  const facts: Facts = [
    ...toolFacts(type),
    ...foodFacts(type),
    ...fireFacts(type),
    ...(type.transitionableProps ?? []).flatMap((transition) => ageing(lang, transition)),
    litres > 0 && t('facts.holds', { litres }),
    type.lightHsv[2] > 0 && t('facts.light', { level: type.lightHsv[2] }),
    ...(type.kind === 'block' ? blockFacts(type) : []),
    type.maxStackSize > 1 ? t('facts.stacks', { count: type.maxStackSize }) : t('facts.single'),
  ];
  return facts.filter(Boolean).join(' ');
}

export function factsOfCreature({ hitbox, behaviors }: CreatureType): string {
  const health = Object.entries(behaviors.find(({ name }) => name === 'health')?.properties ?? {}).find(
    ([key]) => key.toLowerCase() === 'maxhealth',
  )?.[1];
  const facts: Facts = [
    t('facts.size', { height: rounded(hitbox.height), width: rounded(hitbox.width) }),
    typeof health === 'number' && t('facts.health', { health }),
  ];
  return facts.filter(Boolean).join(' ');
}
