import { PLAYER_SIZE } from '../../shared/physics/player-motion.ts';
import { lookDirection, raycast } from '../../shared/physics/raycast.ts';
import type { Terrain } from '../../shared/physics/terrain.ts';
import { distanceBetween, offset } from '../../shared/voxel/coordinates.ts';
import type { Frame } from '../world/frame.ts';
import { OWN_FIGURE_ID } from './own-figure.ts';

/** In blocks. */
const RANGE = 48;
const ABOVE_HEAD = 0.2;
const FACE_HEIGHT = 1.65;

export interface NameTag {
  id: number;
  name: string;
  /** From the middle of the view, in heights of the view. */
  right: number;
  up: number;
  distance: number;
}

/** The names to show, furthest first: of the players whose faces are in sight, unless they sneak. */
export function nameTagsOf(
  { camera, entities }: Pick<Frame, 'camera' | 'entities'>,
  terrain: Terrain,
): NameTag[] {
  const { position: eye, yaw, pitch, fieldOfView } = camera;
  const tags: NameTag[] = [];
  for (const entity of entities) {
    if (entity.kind !== 'player' || entity.animations.some(([code]) => code.startsWith('sneak'))) continue;
    if (entity.id === OWN_FIGURE_ID) continue;
    const isLying = entity.animations.some(([code]) => code === 'die');
    const face = offset(entity.position, 0, isLying ? 0.4 : FACE_HEIGHT, 0);
    const distance = distanceBetween(eye, face);
    const [x, y, z] = [face.x - eye.x, face.y - eye.y, face.z - eye.z];
    const tagY = y + PLAYER_SIZE.height - FACE_HEIGHT + ABOVE_HEAD;
    const [ahead, above] = [lookDirection(yaw, pitch), lookDirection(yaw, pitch + Math.PI / 2)];
    const depth = x * ahead.x + tagY * ahead.y + z * ahead.z;
    if (distance > RANGE || distance < PLAYER_SIZE.width || depth <= 0) continue;
    if (raycast(terrain, eye, { x: x / distance, y: y / distance, z: z / distance }, distance)) continue;
    const viewHeight = 2 * depth * Math.tan((fieldOfView * Math.PI) / 360);
    tags.push({
      id: entity.id,
      name: entity.name,
      right: (z * Math.sin(yaw) - x * Math.cos(yaw)) / viewHeight,
      up: (x * above.x + tagY * above.y + z * above.z) / viewHeight,
      distance,
    });
  }
  return tags.sort((a, b) => b.distance - a.distance);
}
