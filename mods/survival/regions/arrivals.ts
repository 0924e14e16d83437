// Tells players which region they have come to, and plays its music.

import {
  type ClientApi,
  type Code,
  type Player,
  type ServerApi,
  type World,
  defineMessage,
  property,
} from 'wildstead/api';
import type { Region } from './region-data.ts';
import { regionAt, regionsOf } from './regions.ts';

const entered = defineMessage('regionEntered', { name: property.text('', 'Its displayName.') });
/** In seconds. Walking along a border must not announce both sides by turns. */
const WAITS = { toSettle: 3, toRepeatName: 600, toRepeatMusic: 300, nameShown: 5 };
const GALE = 6;

interface Stay {
  region?: Region;
  next?: Region;
  since: number;
  namedAt: Map<Region, number>;
  isPlaying: boolean;
  playedAt: number;
}

export function trackFor(world: World, region: Region, player: Player): Code | undefined {
  const chosen = region.music.find(({ condition }) => world.queries.holds(condition, { player }));
  const { fallback } = regionsOf(world.content);
  if (chosen) return chosen.track;
  if (region !== fallback && region.musicDefault) return region.musicDefault;
  const { season } = world.dateAt();
  const { precipitation, wind } = world.weatherAt(player.position);
  const {
    musicIgnoredInSpring: spring,
    musicIgnoredInSummer: summer,
    musicIgnoredInFall: fall,
    musicIgnoredInWinter: winter,
  } = region;
  const isMuted =
    { spring, summer, fall, winter }[season] ||
    (region.musicIgnoredInRain && precipitation > 0) ||
    (region.musicIgnoredInFallDebris && season === 'fall' && Math.hypot(wind.x, wind.z) > GALE);
  return isMuted ? undefined : fallback.musicDefault;
}

/** A crown of leaves is no roof, and a cave has its own music. */
function isIndoors(world: World, region: Region, { eye }: Player): boolean {
  const y = world.rainHeightAt(eye);
  const roof = world.blockAt({ x: Math.floor(eye.x), y, z: Math.floor(eye.z), dimension: eye.dimension });
  return y > eye.y && roof.material !== 'leaves' && region.where?.minDepth === undefined;
}

export function startArrivals(api: ServerApi): void {
  const { world } = api;
  const stays = new WeakMap<Player, Stay>();
  let now = 0;
  api.every(1, () => {
    now++;
    for (const player of api.players()) {
      const stay: Stay = stays.get(player) ?? {
        since: now,
        namedAt: new Map(),
        isPlaying: false,
        playedAt: now,
      };
      stays.set(player, stay);
      const here = regionAt(world, player.position);
      if (here !== stay.next) [stay.next, stay.since] = [here, now];
      const hasArrived = here !== stay.region && now - stay.since >= WAITS.toSettle;
      if (hasArrived) stay.region = here;
      if (here !== stay.region) continue;
      if (
        hasArrived &&
        here.displayName &&
        now - (stay.namedAt.get(here) ?? -Infinity) > WAITS.toRepeatName
      ) {
        stay.namedAt.set(here, now);
        api.send(entered, { name: here.displayName }, player);
      }
      const isShutOut = !here.musicIsTownTheme && isIndoors(world, here, player);
      if (isShutOut ? !stay.isPlaying : !hasArrived && now - stay.playedAt < WAITS.toRepeatMusic) continue;
      const track = isShutOut ? undefined : trackFor(world, here, player);
      if (track || stay.isPlaying) player.playMusic(track ?? null);
      [stay.isPlaying, stay.playedAt] = [track !== undefined, now];
    }
  });
}

export function showArrivals(api: ClientApi): void {
  let shown: string | undefined;
  api.onMessage(entered, ({ name }) => {
    shown = name;
    api.after(WAITS.nameShown, () => (shown = shown === name ? undefined : shown));
  });
  api.showHud({
    anchor: 'top',
    widgets: () => (shown ? [{ kind: 'text', text: ['game:region-entered', shown] }] : []),
  });
}
