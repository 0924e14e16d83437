import {
  type BlockType,
  type Content,
  type Hint,
  type Phrase,
  type Player,
  type Position,
  type Stack,
  TICKS_PER_DAY,
  TICKS_PER_SECOND,
  type World,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  defineItemBehavior,
  offset,
  stackOf,
  worn,
} from 'wildstead/api';
import { AMBIENT_CELSIUS, temperatureOf, withTemperature } from '../heat.ts';
import { giveOrDrop } from '../rules/loose-items.ts';
import { offerRecipes, recipesFor } from './crafts.ts';
import { OUTLINE_COLORS, outlineOf } from './outline.ts';
import { metalOf, smithing, strike, tierOf } from './smithing.ts';
import { SIDE } from './voxels.ts';
import {
  type Workpiece,
  dataOf,
  handOver,
  inStacks,
  middleOf,
  strokeTo,
  workingPlane,
  workpieceIn,
} from './workpiece.ts';

/** In voxels. */
const FACE_HEIGHT = 10;
const BLOW_SECONDS = 0.3;
const WEAR_PER_BLOW = 0.25;
const SOUND = 'game:block/anvil';

export function hammers(content: Content): Stack[] {
  return content.items.filter(({ tool }) => tool === 'hammer').map((type) => stackOf(type));
}

function isHammer(content: Content, held: Stack | null): boolean {
  return held !== null && content.typeOf(held).tool === 'hammer';
}

function isHot(world: WorldReader, material: Stack, days = world.days): boolean {
  return temperatureOf(material, days) >= metalOf(world.content, material).workableFrom;
}

/** The unfinished piece as an item, which a forge can heat. */
export function workItemOf(content: Content, material: Stack): Stack | undefined {
  const type =
    content.item(`game:workitem-${metalOf(content, material).name}`) ?? content.item('game:workitem-iron');
  return type && stackOf(type);
}

function carried({ content, days }: WorldReader, piece: Workpiece): Stack {
  const item = workItemOf(content, piece.material);
  if (!item) return piece.material;
  const attributes = dataOf({ ...piece, material: withTemperature(piece.material, AMBIENT_CELSIUS, days) });
  return withTemperature({ ...item, attributes }, temperatureOf(piece.material, days), days);
}

function laidDown({ days }: WorldReader, item: Stack): Workpiece | undefined {
  const piece = workpieceIn(item.attributes);
  return piece && { ...piece, material: withTemperature(piece.material, temperatureOf(item, days), days) };
}

/** The metal in a held ingot, bloom or unfinished piece. */
function materialIn(world: WorldReader, held: Stack | null): Stack | undefined {
  if (!held) return undefined;
  return (
    laidDown(world, held)?.material ??
    (recipesFor(world.content, smithing, held).length > 0 ? held : undefined)
  );
}

function objectionTo(world: WorldReader, anvil: BlockType, material: Stack): string | undefined {
  if (tierOf(anvil) < metalOf(world.content, material).anvilTier) return 'game:smithing-softanvil';
  return isHot(world, material) ? undefined : 'game:smithing-cold';
}

/** A look knows no time, so the data says whether the metal glows. */
function lay(world: World, position: Position, piece: Workpiece): void {
  const glows = isHot(world, piece.material);
  world.setData(position, { ...dataOf(piece), glows });
  if (glows) world.scheduleTick(position, TICKS_PER_SECOND);
}

function cool({ world, position }: { world: World; position: Position }): void {
  const piece = workpieceIn(world.dataAt(position));
  if (piece && isHot(world, piece.material)) world.scheduleTick(position, TICKS_PER_SECOND);
  else if (piece) lay(world, position, piece);
}

/** Without a player, what is made is left lying on the anvil. */
function finishIfDone(world: World, position: Position, player?: Player): void {
  const piece = workpieceIn(world.dataAt(position));
  if (!piece?.voxels.equals(piece.goal)) return;
  world.setData(position, {});
  // Only what goes on to be worked stays hot, so that finished things stack.
  const isWorkedOn = recipesFor(world.content, smithing, piece.output).length > 0;
  const celsius = isWorkedOn ? temperatureOf(piece.material, world.days) : AMBIENT_CELSIUS;
  const made = withTemperature(piece.output, celsius, world.days);
  if (player) return handOver(world, player, made);
  for (const stack of inStacks(world.content, made))
    world.dropStack(offset(centerOf(position), 0, 0.3, 0), stack);
}

function showBlow(world: World, at: Position): void {
  world.playSound(SOUND, at, { pitch: 1200 + world.random() * 200 });
  world.spawnParticles(at, {
    color: [255, 190, 70],
    count: 6,
    size: 0.025,
    speed: 2.5,
    gravity: 1,
    lifeSeconds: 0.4,
  });
}

function hotPieceAt(world: WorldReader, position: Position, days: number): Workpiece | undefined {
  const piece = world.blockAt(position).className === anvil.name && workpieceIn(world.dataAt(position));
  return piece && isHot(world, piece.material, days) && !piece.voxels.without(piece.goal).isEmpty
    ? piece
    : undefined;
}

export function canBeStruck(world: WorldReader, position: Position): boolean {
  return hotPieceAt(world, position, world.days) !== undefined;
}

/** A blow on the highest stray metal, which fell on that day. False if there was nothing hot to strike. */
export function strikeByMachine(world: World, position: Position, days: number): boolean {
  const piece = hotPieceAt(world, position, days);
  if (!piece) return false;
  const [x, , z] = piece.voxels
    .without(piece.goal)
    .cells()
    .reduce((top, cell) => (cell[1] > top[1] ? cell : top));
  const { struck, voxels } = strike(piece, { x: (x + 0.5) / SIDE, y: 0, z: (z + 0.5) / SIDE }, 2 * SIDE);
  lay(world, position, { ...piece, voxels });
  if (world.days - days < TICKS_PER_SECOND / TICKS_PER_DAY)
    showBlow(world, middleOf(position, struck.boxes(FACE_HEIGHT)));
  finishIfDone(world, position);
  return true;
}

function progressOf(world: WorldReader, { output, material, goal, voxels }: Workpiece): Phrase[] {
  const celsius = Math.round(temperatureOf(material, world.days));
  const { workableFrom } = metalOf(world.content, material);
  return [
    ['game:smithing-progress', output, voxels.without(goal).count],
    [celsius < workableFrom ? 'game:smithing-toocold' : 'game:smithing-heat', celsius, workableFrom],
  ];
}

export const workItem = defineItemBehavior('ItemWorkItem', {
  description: 'Half-smithed metal, which goes to the forge and back to an anvil.',
  describe({ world, stack }) {
    const piece = laidDown(world, stack);
    return piece ? progressOf(world, piece) : [];
  },
});

export const anvil = defineBlockBehavior('BlockAnvil', {
  description: 'Hot metal is laid on it and hammered to the shape of a smithing recipe.',

  resolveBoxes({ world, position, kind, boxes }) {
    const piece = kind === 'selectionBoxes' && workpieceIn(world.dataAt(position));
    if (!piece) return boxes;
    return [
      ...boxes,
      workingPlane(FACE_HEIGHT, FACE_HEIGHT + Math.max(1, piece.voxels.without(piece.goal).height)),
    ];
  },

  resolveLook({ content, data }) {
    const piece = workpieceIn(data);
    if (!piece) return undefined;
    const skin = metalOf(content, piece.material).ingot;
    const shaped = piece.voxels.within(piece.goal).boxes(FACE_HEIGHT);
    const stray = piece.voxels.without(piece.goal).boxes(FACE_HEIGHT);
    const outline = { boxes: outlineOf(piece.goal, FACE_HEIGHT), color: OUTLINE_COLORS.build };
    if (!data.glows) return { boxes: [{ boxes: [...shaped, ...stray], skin }, outline] };
    return {
      boxes: [
        { boxes: shaped, skin: 'game:block/metal/hot/red', glow: 170 },
        { boxes: stray, skin: 'game:block/metal/hot/yellow', glow: 200 },
        outline,
      ],
    };
  },

  canUse: ({ world, position, held, sneaking }) =>
    !sneaking && (workpieceIn(world.dataAt(position)) ?? materialIn(world, held)) !== undefined,

  onUse({ world, position, block, held, player }) {
    const present = workpieceIn(world.dataAt(position));
    const material = materialIn(world, held);
    world.playSound(SOUND, centerOf(position), { volume: 0.4 });
    if (present) {
      world.setData(position, {});
      return giveOrDrop(world, player, carried(world, present));
    }
    if (!held || !material) return;
    const objection = objectionTo(world, block, material);
    if (objection)
      return player.showDialog({
        title: 'game:smithing-title',
        widgets: () => [{ kind: 'text', text: objection }],
      });
    const resumed = laidDown(world, held);
    if (resumed) {
      player.useUpHeld(1);
      return lay(world, position, resumed);
    }
    offerRecipes(world, player, smithing, held, {
      position,
      isFree: () => world.blockAt(position) === block && !workpieceIn(world.dataAt(position)),
      accepts: (stack) => isHot(world, stack),
      begin(piece) {
        lay(world, position, piece);
        finishIfDone(world, position, player);
      },
    });
  },

  resolveStroke({ world, clicked, point, button, held }) {
    const piece = workpieceIn(world.dataAt(clicked));
    if (!piece || button !== 'attack' || !isHammer(world.content, held)) return undefined;
    if (!isHot(world, piece.material)) return { touches: [], seconds: BLOW_SECONDS };
    const { struck, voxels } = strike(piece, point);
    return strokeTo(
      world,
      clicked,
      { ...piece, voxels },
      { touches: struck.boxes(FACE_HEIGHT), seconds: BLOW_SECONDS },
    );
  },

  onStroke({ world, clicked, player, held, stroke }) {
    showBlow(world, middleOf(clicked, stroke.touches));
    if (held && player.gameMode === 'survival' && world.random() < WEAR_PER_BLOW)
      player.setHeldStack(worn(world.content, held, 1));
    finishIfDone(world, clicked, player);
  },

  onScheduledTick: cool,
  onRestored: cool,

  onRemoved({ world, position, data }) {
    const piece = workpieceIn(data);
    if (piece) world.dropStack(centerOf(position), carried(world, piece));
  },

  describePlaced({ world, position }) {
    const piece = workpieceIn(world.dataAt(position));
    return piece ? progressOf(world, piece) : ['game:smithing-empty'];
  },

  hintPlaced({ world, position, block, held }): Hint[] {
    const piece = workpieceIn(world.dataAt(position));
    const material = materialIn(world, held);
    if (!piece)
      return material
        ? [{ button: 'use', text: objectionTo(world, block, material) ?? 'game:smithing-begin' }]
        : [];
    if (!isHot(world, piece.material)) return [{ button: 'use', text: 'game:smithing-reheat' }];
    const needed = isHammer(world.content, held) ? undefined : hammers(world.content);
    return [
      { button: 'attack', hold: true, text: 'game:smithing-stroke', with: needed },
      { button: 'use', text: 'game:smithing-take' },
    ];
  },
});
