import {
  type CollectibleType,
  type Json,
  type JsonObject,
  type Phrase,
  type Player,
  WORN_PLACES,
  type World,
  worn,
} from 'wildstead/api';
import { hurt } from '../rules/health.ts';

/** How much of a blow lands on what each piece covers. */
const SHARES = { armorhead: 0.2, armorbody: 0.5, armorlegs: 0.3 } as const;

/** What each tier of a blow takes from armour: up to the armour's own tier, and above it. */
const USUAL_LOSSES = { flat: [0.1, 0.2], share: [0.03, 0.15] };

/** Against a blow of this tier, `flat` points come off, and then `share` of the rest. */
export function protectionOf(
  { attributes }: CollectibleType,
  tier = 0,
): { flat: number; share: number } | undefined {
  if (!attributes.protectionModifiers) return undefined;
  const written = {
    ...Object(attributes.defaultProtLoss),
    ...Object(attributes.protectionModifiers),
  } as JsonObject;
  const within = Math.max(0, Math.min(tier, Number(written.protectionTier) || 0));
  const above = Math.max(0, tier - within);
  const lossesOf = (losses: Json | undefined, usual: number[]): number[] => {
    const [low = 0, high = 0] = Array.isArray(losses) ? losses.map((loss) => Number(loss) || 0) : usual;
    return [low, written.highDamageTierResistant === true ? high / 2 : high];
  };
  const flatLoss = lossesOf(written.perTierFlatDamageReductionLoss, USUAL_LOSSES.flat);
  const [lowKept, highKept] = lossesOf(written.perTierRelativeProtectionLoss, USUAL_LOSSES.share).map(
    (loss) => Math.max(0, 1 - loss),
  );
  const flat = (Number(written.flatDamageReduction) || 0) - within * flatLoss[0] - above * flatLoss[1];
  const share = (Number(written.relativeProtection) || 0) * lowKept ** within * highKept ** above;
  return { flat: Math.max(0, flat), share: Math.max(0, Math.min(1, share)) };
}

/** Hurts a player from outside, so that their armour takes some of it, and wears. */
export function strike(world: World, player: Player, damage: number, deathMessage: Phrase, tier = 0): void {
  if (player.gameMode === 'creative' || !player.isAlive || damage <= 0) return;
  let stopped = 0;
  for (const [place, landing] of Object.entries(SHARES)) {
    const index = WORN_PLACES.findIndex((each) => each === place);
    const piece = player.slots('worn')[index];
    const protection = piece && protectionOf(world.content.typeOf(piece), tier);
    if (!protection) continue;
    stopped += landing * (damage - Math.max(0, damage - protection.flat) * (1 - protection.share));
    const after = worn(world.content, piece, Math.ceil(damage * landing));
    player.setSlot('worn', index, after);
    if (!after) world.playSound('game:block/ceramicbreak', player.position);
  }
  hurt(player, damage - stopped, deathMessage);
}
