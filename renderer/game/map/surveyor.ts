import type { MapPlace } from '../../../shared/protocol/map.ts';
import type { GameClient } from '../game-client.ts';
import { paintTile } from './paint-tile.ts';
import type { TilePainter } from './player-map.ts';
import { TopColors } from './top-colors.ts';

/** Where someone is, in blocks that need not be whole. */
export interface Bearing extends MapPlace {
  yaw: number;
}

export interface Whereabouts {
  own: Bearing;
  others: (Bearing & { name: string })[];
}

/** Paints a client's columns in the colours of its present content. */
export function painterFor(client: GameClient): TilePainter {
  let colors: TopColors | undefined;
  return ({ x, z, dimension }) => {
    const content = client.content.peek();
    if (content.registry !== client.world.registry) return 'wait';
    if (colors?.content !== content) colors = new TopColors(content);
    const column = client.world.voxels(dimension).column(x, z);
    return column && (paintTile(column, content.registry.blocks, colors) ?? 'wait');
  };
}

/** Of the player, and of those near them who do not sneak. */
export function whereaboutsOf({ player, world, entities }: GameClient, fraction: number): Whereabouts {
  const eye = world.spaces.outside(player.movement.eyeAt(fraction));
  return {
    own: { ...eye, yaw: player.yawAt(eye) },
    others: entities
      .players()
      .filter(({ animations }) => !animations.some(([code]) => code.startsWith('sneak')))
      .map(({ position, yaw, name }) => {
        const place = world.spaces.outside(position);
        return { ...place, yaw: world.spaces.yawFrom(position, yaw, place), name };
      }),
  };
}
