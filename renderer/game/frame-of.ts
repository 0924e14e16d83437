import { TICK_SECONDS } from '../../shared/rules/time.ts';
import { yawOfSpace } from '../../shared/voxel/spaces.ts';
import type { Frame } from '../world/frame.ts';
import { GRAPHICS } from '../world/graphics.ts';
import type { CameraRig } from './camera-rig.ts';
import type { GameClient } from './game-client.ts';
import type { ViewOptions } from './game.ts';
import { ownFigureOf } from './own-figure.ts';
import type { SkyWatch } from './sky-watch.ts';

/** In blocks. A camera that is pushed closer than this would show only the back of the head. */
const LEAST_OWN_DISTANCE = 0.8;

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
  rig: CameraRig,
  moment: Moment,
): Frame {
  const { movement, controls, hands, inventory } = player;
  const { fraction } = moment;
  const eye = movement.eyeAt(fraction);
  const isAtWork = player.isAlive && moment.showsHand;
  const hit = isAtWork ? player.aimFrom(eye) : null;
  const position = hit && world.mainOf(hit.position);
  const stride = movement.strideAt(fraction);
  // A spyglass is looked through.
  const perspective = mods.zoom === 1 ? rig.perspective : 'first';
  const hand = {
    stack: inventory.held,
    swing: hands.swingAt(fraction),
    stride,
    pose: player.state.peek().pose,
    isHidden: perspective !== 'first' || !moment.showsHand,
  };
  const seconds = (moment.ticks + fraction) * TICK_SECONDS;
  const spaces = structures.shownAt(moment.nowMs);
  const seenFrom = spaces.outside(eye);
  const yaw = controls.yaw + yawOfSpace(spaces.at(eye));
  const fieldOfView = zoomed(moment.fieldOfView, mods.zoom);
  const sight = { position: seenFrom, yaw, pitch: controls.pitch, fieldOfView };
  const secondsSinceHurt = (player.ticksSinceHurt + fraction) * TICK_SECONDS;
  const pace = player.isAlive ? movement.pace : 0;
  const camera = rig.place({ sight, spaces, seconds, stride, pace, secondsSinceHurt }, perspective);
  const feet = spaces.outside(movement.feetAt(fraction));
  const own = player.pickUps.frames(moment.nowMs, feet, (place) => spaces.outside(place));
  if (perspective !== 'first' && rig.distance > LEAST_OWN_DISTANCE) own.push(ownFigureOf(player, feet, yaw));
  else if (GRAPHICS[moment.graphics ?? 'fast'].shadows)
    own.push({ ...ownFigureOf(player, feet, yaw), isOnlyShadow: true });
  const others = entities.frames(moment.nowMs, spaces);
  return {
    seconds,
    spaces,
    dimension: world.dimensionAt(eye),
    days,
    skies: skies.at(seenFrom, seconds),
    camera,
    graphics: moment.graphics,
    viewDistance: moment.viewDistance,
    farLand: farTiles.around(seenFrom, moment.farDistance ?? 0),
    target: position && {
      position,
      boxes: world.boxesAt(position, 'selectionBoxes'),
      mined: hands.minedAt(position),
      touched: hands.strokes.touchedAt(hit),
    },
    hand: player.isAlive && mods.zoom === 1 ? hand : null,
    entities: own.length > 0 ? [...others, ...own] : others,
  };
}
