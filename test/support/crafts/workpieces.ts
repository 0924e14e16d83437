// Knapping, clay forming and smithing as a player does them. Each takes what it needs from the player's slots.
import { workpieceIn } from '../../../mods/survival/workpieces/workpiece.ts';
import { neighbor } from '../../../shared/voxel/faces.ts';
import { isFreeFor, isSideSolid } from '../../../shared/rules/blocks.ts';

const MOST_TICKS = 1500;

/** `output` is a code, or `{ code, count }` where two recipes make the same thing. */
function isOutput(stack, output) {
  const { code = output, count = stack.count } = output;
  return stack.code === (code.includes(':') ? code : `game:${code}`) && stack.count === count;
}

export const workpieceAt = (player, cell) =>
  workpieceIn(player.client.world.reader.dataAt({ dimension: 0, ...cell }));

/** Takes the first stack that fits into the hand. */
export async function takeInHand(player, isWanted, what) {
  const fits = (stack) => stack !== null && isWanted(stack);
  const { hotbar, backpack } = player.slots;
  if (hotbar.some(fits)) player.local.selectSlot(hotbar.findIndex(fits));
  else if (backpack.some(fits)) {
    const hotbarIndex = player.local.inventory.selectedSlot.value;
    player.act('swapWithHotbar', 'backpack', backpack.findIndex(fits), { hotbarIndex });
  } else throw new Error(`${player.name} has no ${what}.`);
  await player.game.tick();
}

async function takeMaterialFor(player, kind, output) {
  const { content } = player.client.world;
  const recipes = content.recipes[kind].filter((recipe) => isOutput(recipe.output, output));
  const fits = (stack) => recipes.some(({ ingredient }) => content.satisfies(ingredient, stack));
  // Of several, the hottest.
  const [best] = [...player.slots.hotbar, ...player.slots.backpack]
    .filter((stack) => stack && fits(stack))
    .sort((a, b) => (b.attributes?.coldAt ?? 0) - (a.attributes?.coldAt ?? 0));
  await takeInHand(player, (stack) => stack === best, `material for ${output}`);
}

async function choose(player, output) {
  const choice = player.dialog?.widgets[0].widgets?.find(({ stack }) => isOutput(stack, output));
  if (!choice || choice.disabled)
    throw new Error(`${output} cannot be chosen: ${JSON.stringify(choice ?? player.dialog)}`);
  player.client.server.send('clickButton', { index: choice.index, label: choice.label });
  await player.game.tick(2);
}

/** An empty cell on firm ground beside the player. */
function spotBeside(player) {
  const { reader } = player.client.world;
  const [x, y, z] = ['x', 'y', 'z'].map((axis) => Math.floor(player.motion[axis] + 0.01));
  const spot = ['south', 'east', 'north', 'west']
    .map((side) => neighbor({ x, y, z, dimension: 0 }, side))
    .find(
      (cell) =>
        isFreeFor(reader, cell, reader.content.block('game:clayform')) &&
        isSideSolid(reader.blockAt(neighbor(cell, 'down')), 'up'),
    );
  if (!spot) throw new Error(`${player.name} has no level ground to work on.`);
  return spot;
}

/** Sets the workpiece on the ground, and returns its cell. */
export async function beginOnGround(player, kind, output, cell = spotBeside(player)) {
  await takeMaterialFor(player, kind, output);
  await player.use(cell.x + 0.5, cell.y, cell.z + 0.5);
  await choose(player, output);
  return cell;
}

/**
 * Holds the button and drags over whatever is wrong, until the piece is done or `ticks` have passed.
 * Returns the ticks that it took.
 */
export async function workOn(player, cell, button, ticks = MOST_TICKS) {
  const { controls } = player.local;
  let spent = 0;
  for (let piece; (piece = workpieceAt(player, cell)) && spent < ticks; spent++) {
    const [wrong] = (
      button === 'use'
        ? piece.goal.without(piece.voxels)
        : piece.voxels.without(piece.goal).within(nearestFirst(piece))
    ).cells();
    const top = player.client.world.boxesAt({ dimension: 0, ...cell }, 'selectionBoxes').at(-1).y2;
    if (wrong)
      player.lookAt(
        cell.x + Math.min(wrong[0] + 1.1, 15.5) / 16,
        cell.y + top,
        cell.z + Math.min(wrong[2] + 1.1, 15.5) / 16,
      );
    controls.set(button, true, player.game.nowMs);
    await player.game.tick();
  }
  controls.set(button, false, player.game.nowMs);
  await player.game.tick(2);
  return spent;
}

/** As a player would, it starts with what touches the shape. */
function nearestFirst({ goal, voxels }) {
  const edge = goal.widened().within(voxels).without(goal);
  return edge.isEmpty ? voxels : edge;
}

async function finish(player, cell, button) {
  const ticks = await workOn(player, cell, button);
  if (workpieceAt(player, cell)) throw new Error('The workpiece could not be finished.');
  return ticks;
}

/** Such as `knap(player, 'knifeblade-flint')`. These three return the ticks of work. */
export async function knap(player, output, cell) {
  return finish(player, await beginOnGround(player, 'knapping', output, cell), 'attack');
}

/** Such as `formClay(player, 'claypot-blue-raw')`. */
export async function formClay(player, output, cell) {
  return finish(player, await beginOnGround(player, 'clayforming', output, cell), 'use');
}

export const clickAnvil = (player, { x, y, z }) => player.use(x + 0.5, y + 0.62, z + 0.5);

export const takeHammer = (player) =>
  takeInHand(player, (stack) => player.client.world.content.typeOf(stack).tool === 'hammer', 'hammer');

export async function beginOnAnvil(player, output, anvil) {
  await takeMaterialFor(player, 'smithing', output);
  await clickAnvil(player, anvil);
  await choose(player, output);
  await takeHammer(player);
}

/** Such as `smith(player, 'ingot-iron', { x, y, z })`, with hot metal and a hammer in the slots and that anvil in reach. */
export async function smith(player, output, anvil) {
  await beginOnAnvil(player, output, anvil);
  return finish(player, anvil, 'attack');
}
