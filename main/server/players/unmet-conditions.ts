import type { Player } from '../../../shared/api/player.ts';
import type { Registry } from '../../../shared/content/registry.ts';
import type { ServerWorld } from '../server-world.ts';

const known = new WeakMap<Registry, string[]>();

function conditionsOf({ data }: Registry): string[] {
  const gated = [...data.gridRecipes, ...(data.handbook?.pages ?? [])];
  return [...new Set(gated.flatMap(({ condition }) => condition ?? []))];
}

/** Only the server can ask a state query, so it tells each client which of those that it must heed are false. */
export function unmetConditions({ loaded: { registry }, api }: ServerWorld, player: Player): string[] {
  const conditions = known.get(registry) ?? conditionsOf(registry);
  known.set(registry, conditions);
  return conditions.filter((condition) => !api.queries.holds(condition, { player }));
}
