import { TICK_SECONDS } from '../../shared/rules/time.ts';
import { yawOfSpace } from '../../shared/voxel/spaces.ts';
import type { Frame } from '../world/frame.ts';
import type { GameClient } from './game-client.ts';
import type { ViewOptions } from './game.ts';
import type { SkyWatch } from './sky-watch.ts';

export interface Moment extends ViewOptions {
  nowMs: number;
  ticks: number;
  /** How far the present lies between the last tick and the next. */
  fraction: number;
  showsHand: boolean;
}

function zoomed(fieldOfView: number, zoom: number): number {
  return (Math.atan(Math.tan((fieldOfView * Math.PI) / 360) / zoom) * 360) / Math.PI;
}

/** What a client should draw now. */
export function frameOf(
  { player, world, mods, entities, structures, farTiles, days }: GameClient,
  skies: SkyWatch,
  moment: Moment,
): Frame {
  const { movement, controls, hands, inventory } = player;
  const { fraction } = moment;
  const eye = movement.eyeAt(fraction);
  const isAtWork = player.isAlive && moment.showsHand;
  const hit = isAtWork ? player.aimFrom(eye) : null;
  const position = hit && world.mainOf(hit.position);
  const hand = { stack: inventory.held, swing: hands.swingAt(fraction), stride: movement.strideAt(fraction) };
  const seconds = (moment.ticks + fraction) * TICK_SECONDS;
  const spaces = structures.shownAt(moment.nowMs);
  const seenFrom = spaces.outside(eye);
  return {
    seconds,
    spaces,
    dimension: world.dimensionAt(eye),
    days,
    skies: skies.at(seenFrom, seconds),
    camera: {
      position: seenFrom,
      yaw: controls.yaw + yawOfSpace(spaces.at(eye)),
      pitch: controls.pitch,
      fieldOfView: zoomed(moment.fieldOfView, mods.zoom),
    },
    graphics: moment.graphics,
    viewDistance: moment.viewDistance,
    farLand: farTiles.around(seenFrom, moment.farDistance ?? 0),
    target: position && {
      position,
      boxes: world.boxesAt(position, 'selectionBoxes'),
      mined: hands.minedAt(position),
      touched: hands.strokes.touchedAt(hit),
    },
    hand: isAtWork && mods.zoom === 1 ? hand : null,
    entities: entities.frames(moment.nowMs, spaces),
  };
}
