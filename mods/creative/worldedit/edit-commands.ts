import {
  type Argument,
  type BlockType,
  type BlockVolume,
  type Caller,
  type Command,
  CommandError,
  FACES,
  OVERWORLD,
  type Position,
  type ServerApi,
  type Turn,
  UNTOUCHED,
  type Vec3,
  argument,
  blockOf,
  defineCommand,
  distanceBetween,
  emptyVolume,
  neighbor,
  offset,
  stackOf,
} from 'wildstead/api';
import { placeFor } from '../place-for.ts';
import { type Area, blocksIn, describePlace, describeSize, lastOf } from './area.ts';
import { type Change, Editor, type Snapshot, fillingWith, pasting } from './editor.ts';
import { solidCellsOf } from './test-launch.ts';
import { PRIVILEGE, WAND } from './wand.ts';
import { type Workspace, workspaceOf } from './workspace.ts';

const MOST_LAUNCHED = 262_144;
const MOST_CODES_LISTED = 20;
const TURNS: Record<string, Turn[]> = {
  90: ['quarter', 'quarter', 'quarter'],
  180: ['quarter', 'quarter'],
  270: ['quarter'],
  x: ['mirror'],
  z: ['mirror', 'quarter', 'quarter'],
};

type Values<Arguments> = Parameters<Command<Arguments>['run']>[0];

function replacing(from: BlockType, to: BlockType): Change {
  const [source, target] = [from, to].map((block) => (block.liquidLevel > 0 ? 'liquid' : 'solid'));
  return ({ size }, before) => {
    const volume = emptyVolume(size);
    for (let cell = 0; cell < volume.solid.length; cell++) {
      // Water is no air.
      if (before[source][cell] !== from.id || (from.id === 0 && before.liquid[cell] !== 0)) continue;
      volume[source][cell] = 0;
      volume[target][cell] = to.id;
    }
    return volume;
  };
}

function withoutAir(volume: BlockVolume): BlockVolume {
  const isAir = (cell: number): boolean => volume.solid[cell] === 0 && volume.liquid[cell] === 0;
  const [solid, liquid] = [volume.solid, volume.liquid].map((ids) =>
    ids.map((id, cell) => (isAir(cell) ? UNTOUCHED : id)),
  );
  return { ...volume, solid, liquid };
}

export function editCommands(api: ServerApi): Command[] {
  const { world, schematics } = api;
  const editor = new Editor(api);
  const somewhere = argument.optional(argument.point());

  /** One at a time for each builder, so that their history stays in order. */
  function command<Arguments extends Record<string, Argument<unknown>>>(
    name: string,
    description: string,
    takes: Arguments,
    run: (workspace: Workspace, values: Values<Arguments>, caller: Caller) => string | Promise<string>,
  ): Command {
    return defineCommand({
      ...{ name: `we ${name}`, description, privilege: PRIVILEGE, arguments: takes },
      async run(values, caller) {
        const workspace = workspaceOf(world, caller);
        if (workspace.isBusy) throw new CommandError('Your last edit is still under way.');
        workspace.isBusy = true;
        try {
          return await run(workspace, values, caller);
        } finally {
          workspace.isBusy = false;
        }
      },
    });
  }

  function cellAt(point: Vec3 | undefined, caller: Caller): Position {
    return blockOf(point ? placeFor(world, caller.player, point) : caller.requirePlayer().position);
  }

  async function edit(workspace: Workspace, area: Area, change: Change, { player }: Caller): Promise<number> {
    workspace.remember(await editor.change(area, change, player));
    return blocksIn(area.size);
  }

  async function step(from: Snapshot[], to: Snapshot[], { player }: Caller, word: string): Promise<string> {
    const last = from.at(-1);
    if (!last) throw new CommandError(`There is nothing to ${word}.`);
    to.push(await editor.change(last.area, pasting(last), player));
    from.pop();
    return `${word === 'undo' ? 'Undid' : 'Redid'} an edit of ${describeSize(last.area.size)}.`;
  }

  function setClipboard(workspace: Workspace, volume: BlockVolume): string {
    workspace.clipboard = volume;
    if (workspace.preview) workspace.showPreview(world, workspace.preview.origin);
    return `The clipboard holds ${describeSize(volume.size)}.`;
  }

  const turn = (workspace: Workspace, way: string): string =>
    setClipboard(
      workspace,
      TURNS[way].reduce((volume, each) => world.turnBlocks(volume, each), workspace.requireClipboard()),
    );

  const paste = (name: string, description: string, prepare: (volume: BlockVolume) => BlockVolume): Command =>
    command(name, description, { point: somewhere }, async (workspace, { point }, caller) => {
      const volume = prepare(workspace.requireClipboard());
      const area = {
        origin: (!point && workspace.preview?.origin) || cellAt(point, caller),
        size: volume.size,
      };
      await edit(workspace, area, pasting({ area, volume }), caller);
      workspace.hidePreview();
      return `Pasted ${describeSize(area.size)} at ${describePlace(area.origin)}.`;
    });

  return [
    command('wand', 'Gives you the wand that selects.', {}, (_workspace, _values, caller) => {
      const type = world.content.item(WAND);
      if (!type || caller.requirePlayer().give(stackOf(type)))
        throw new CommandError('You have no room for the wand.');
      return 'A left click marks the start of a box, and a right click its end.';
    }),
    command(
      'start',
      'Marks a corner of the selection, by default where you stand.',
      { point: somewhere },
      (workspace, { point }, caller) => workspace.mark(0, cellAt(point, caller)),
    ),
    command('end', 'Marks the opposite corner.', { point: somewhere }, (workspace, { point }, caller) =>
      workspace.mark(1, cellAt(point, caller)),
    ),
    command(
      'fill',
      'Fills the selection.',
      { code: argument.block() },
      async (workspace, { code }, caller) =>
        `Filled ${await edit(workspace, workspace.selection, fillingWith(code), caller)} blocks with ${code.code}.`,
    ),
    command(
      'replace',
      'Swaps one block for another in the selection.',
      { from: argument.block(), to: argument.block() },
      async (workspace, { from, to }, caller) => {
        await edit(workspace, workspace.selection, replacing(from, to), caller);
        return `Replaced ${from.code} with ${to.code}.`;
      },
    ),
    command('copy', 'Copies the selection.', {}, async (workspace, _values, { player }) =>
      setClipboard(workspace, (await editor.read(workspace.selection, player)).volume),
    ),
    paste(
      'paste',
      'Pastes at the preview, or with the lowest corner there or where you stand.',
      (volume) => volume,
    ),
    paste('stamp', 'Pastes all but the air.', withoutAir),
    command(
      'rotate',
      'Turns the clipboard clockwise.',
      { degrees: argument.optional(argument.choice('90', '180', '270')) },
      (workspace, { degrees = '90' }) => turn(workspace, degrees),
    ),
    command(
      'mirror',
      'Swaps east and west (x), or north and south (z), in the clipboard.',
      { axis: argument.choice('x', 'z') },
      (workspace, { axis }) => turn(workspace, axis),
    ),
    command(
      'preview',
      'Shows how a paste would look.',
      { point: somewhere },
      (workspace, { point }, caller) => {
        workspace.movePreview(world, cellAt(point, caller));
        return 'Move it with the wand or /we move. Then use /we paste or /we cancel.';
      },
    ),
    command(
      'move',
      'Moves the preview.',
      { way: argument.choice(...FACES), blocks: argument.optional(argument.integer(1, 1024)) },
      (workspace, { way, blocks = 1 }) => {
        if (!workspace.preview) throw new CommandError('There is no preview. Use /we preview first.');
        const { x, y, z } = neighbor({ x: 0, y: 0, z: 0, dimension: OVERWORLD }, way);
        const origin = offset(workspace.preview.origin, x * blocks, y * blocks, z * blocks);
        workspace.movePreview(world, origin);
        return `The preview is at ${describePlace(origin)}.`;
      },
    ),
    command('cancel', 'Drops the preview and the selection.', {}, (workspace) => {
      workspace.hidePreview();
      workspace.corners.length = 0;
      return 'Nothing is selected.';
    }),
    command('undo', 'Takes back your last edit.', {}, ({ done, undone }, _values, caller) =>
      step(done, undone, caller, 'undo'),
    ),
    command('redo', 'Makes it again.', {}, ({ done, undone }, _values, caller) =>
      step(undone, done, caller, 'redo'),
    ),
    command(
      'export',
      'Saves the selection in the schematics folder.',
      { name: argument.text() },
      async (workspace, { name }, { player }) => {
        schematics.write(name, (await editor.read(workspace.selection, player)).volume);
        return `Exported ${describeSize(workspace.selection.size)} as "${name}".`;
      },
    ),
    command(
      'import',
      'Reads a file of the schematics folder into the clipboard.',
      { name: { ...argument.text(), suggest: schematics.list } },
      (workspace, { name }) => {
        const { volume, unknown, notes } = schematics.read(name);
        const more =
          unknown.length > MOST_CODES_LISTED ? `, and ${unknown.length - MOST_CODES_LISTED} more` : '';
        const kept = `These are unknown, and kept as placeholders: ${unknown.slice(0, MOST_CODES_LISTED).join(', ')}${more}.`;
        return [setClipboard(workspace, volume), ...(unknown.length > 0 ? [kept] : []), ...notes].join(' ');
      },
    ),
    command('testlaunch', 'Sends the selection on a slow round as a moving structure.', {}, (workspace) => {
      const area = workspace.selection;
      if (world.structureAt(area.origin)) throw new CommandError('That is a moving structure already.');
      if (blocksIn(area.size) > MOST_LAUNCHED)
        throw new CommandError(`Select at most ${MOST_LAUNCHED} blocks to launch.`);
      return world.withArea(area.origin, lastOf(area), () => {
        const cells = solidCellsOf(world, area);
        if (cells.length === 0) throw new CommandError('The selection is empty.');
        world.launchStructure(cells).setData({ testTicks: 0 });
        return `Launched ${cells.length} blocks. /we land sets them down.`;
      });
    }),
    command(
      'land',
      'Sets the nearest moving structure down where it is.',
      {},
      (_workspace, _values, { player }) => {
        const here = player && world.outsideOf(player.position);
        const far = (position: Position): number => (here ? distanceBetween(here, position) : 0);
        const nearest = world
          .structures()
          .filter(({ isPreview, position }) => !isPreview && far(position) < Infinity)
          .sort((a, b) => far(a.position) - far(b.position))
          .at(0);
        if (!nearest) throw new CommandError('No moving structure is near.');
        const obstacle = nearest.setDown();
        if (obstacle)
          throw new CommandError(
            `Something is in the way at ${describePlace(obstacle)}. Nothing was changed.`,
          );
        return 'It is set down.';
      },
    ),
  ];
}
