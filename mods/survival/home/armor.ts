import {
  type CollectibleType,
  type JsonObject,
  type Player,
  type World,
  WORN_PLACES,
  worn,
} from 'wildstead/api';
import { hurt } from '../rules/health.ts';

/** How much of a blow lands on what each piece covers. */
const SHARES = { armorhead: 0.2, armorbody: 0.5, armorlegs: 0.3 } as const;

/** `flat` points come off a blow, and then `share` of the rest. */
export function protectionOf({ attributes }: CollectibleType): { flat: number; share: number } | undefined {
  if (!attributes.protectionModifiers) return undefined;
  const { flatDamageReduction, relativeProtection } = Object(attributes.protectionModifiers) as JsonObject;
  return {
    flat: Math.max(0, Number(flatDamageReduction) || 0),
    share: Math.max(0, Math.min(1, Number(relativeProtection) || 0)),
  };
}

/** Hurts a player from outside, so that their armour takes some of it, and wears. */
export function strike(world: World, player: Player, damage: number, deathMessage: string): void {
  if (player.gameMode === 'creative' || !player.isAlive || damage <= 0) return;
  let stopped = 0;
  for (const [place, landing] of Object.entries(SHARES)) {
    const index = WORN_PLACES.findIndex((each) => each === place);
    const piece = player.slots('worn')[index];
    const protection = piece && protectionOf(world.content.typeOf(piece));
    if (!protection) continue;
    stopped += landing * (damage - Math.max(0, damage - protection.flat) * (1 - protection.share));
    const after = worn(world.content, piece, Math.ceil(damage * landing));
    player.setSlot('worn', index, after);
    if (!after) world.playSound('game:block/ceramicbreak', player.position);
  }
  hurt(player, damage - stopped, deathMessage);
}
