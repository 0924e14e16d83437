import {
  type ClientApi,
  type ClientPlayer,
  type Player,
  type Position,
  type ServerApi,
  defineMessage,
  distanceBetween,
  property,
} from 'wildstead/api';

const KEY = 'belongings';
/** In blocks. From here they are in plain sight. */
const ARRIVED = 2.5;
/** Turning to the left. */
const BEARINGS = ['ahead', 'left', 'behind', 'right'];

const whereabouts = defineMessage('belongings', {
  isLost: property.boolean(false, 'Whether there is anything to go back for.'),
  x: property.number(0, 'Where it lies.'),
  y: property.number(0, 'Where it lies.'),
  z: property.number(0, 'Where it lies.'),
});

function bearingOf(place: Position, { position, yaw }: ClientPlayer): string {
  const [east, up, south] = [place.x - position.x, place.y - position.y, place.z - position.z];
  if (Math.abs(up) > Math.hypot(east, south)) return up > 0 ? 'above' : 'below';
  const quarters = Math.round((Math.atan2(east, south) - yaw) / (Math.PI / 2));
  return BEARINGS[((quarters % 4) + 4) % 4];
}

/** Leads back to what was dropped at a death. It must start before the rule that drops it. */
export const belongings = {
  startServer(api: ServerApi): void {
    const placeFor = ({ id }: Player): Position | undefined => api.data.player(id).get<Position>(KEY);
    function send(player: Player): void {
      const place = placeFor(player);
      const { x, y, z } = place ?? player.position;
      api.send(whereabouts, { isLost: place !== undefined, x, y, z }, player);
    }
    function remember(player: Player, place: Position | undefined): void {
      api.data.player(player.id).set(KEY, place);
      send(player);
    }

    api.on('playerJoined', ({ player }) => send(player));
    api.on('playerDied', ({ player }) => {
      const hasAny = (['hotbar', 'backpack', 'worn'] as const).some((name) =>
        player.slots(name).some(Boolean),
      );
      if (hasAny && player.gameMode === 'survival' && !api.world.settings.keepItems)
        remember(player, player.position);
    });
    api.every(0.25, () => {
      for (const player of api.players()) {
        const place = player.isAlive && placeFor(player);
        if (place && distanceBetween(place, player.position) < ARRIVED) remember(player, undefined);
      }
    });
  },

  startClient(api: ClientApi): void {
    let lost: Omit<Position, 'dimension'> | undefined;
    api.onMessage(whereabouts, (message) => (lost = message.isLost ? message : undefined));
    api.handbook.showChecklist({
      title: 'game:belongings-title',
      steps() {
        if (!lost) return [];
        const place = { ...api.player.position, ...lost };
        const distance = Math.round(distanceBetween(place, api.player.position));
        const detail = [`game:belongings-${bearingOf(place, api.player)}`, distance] as const;
        return [{ text: 'game:belongings-fetch', detail, isDone: false, page: 'night' }];
      },
    });
  },
};
