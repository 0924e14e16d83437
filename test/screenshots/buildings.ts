// What stands in the pictured world, as the commands that build it.

type Cell = [x: number, y: number, z: number];

/** Gathers commands, for cells that are counted from `origin`. */
function siteAt(origin: Cell) {
  const commands: string[] = [];
  const placeOf = (cell: Cell) => cell.map((offset, axis) => origin[axis] + offset).join(' ');
  const fill = (from: Cell, to: Cell, code: string) =>
    void commands.push(`/fill ${placeOf(from)} ${placeOf(to)} ${code}`);
  const put = (code: string, ...cells: Cell[]) => cells.forEach((cell) => fill(cell, cell, code));
  return { commands, fill, put };
}

/** On the lake's north shore. The origin is the foot of the door. */
function cottage() {
  const { commands, fill, put } = siteAt([193, 133, 41]);
  fill([-14, 0, -8], [13, 12, 2], 'air');
  fill([-14, -1, -8], [13, -1, 2], 'soil-medium-normal');
  fill([-4, 0, -6], [4, 0, 0], 'cobblestone-granite');
  fill([-4, 1, -6], [4, 3, 0], 'plaster-plain');
  fill([-4, 3, 0], [4, 3, 0], 'log-placed-oak-we');
  fill([-3, 0, -5], [3, 3, -1], 'air');
  fill([-4, -1, -6], [4, -1, 0], 'planks-oak-ud');
  for (const x of [-4, 4]) for (const z of [-6, 0]) fill([x, 0, z], [x, 3, z], 'log-placed-oak-ud');
  for (let step = 0; step < 5; step++) {
    const [half, y] = [5 - step, 3 + step];
    if (step > 0) fill([1 - half, y, -6], [half - 1, y, 0], 'planks-oak-ud');
    fill([-half, y, -7], [-half, y, 1], 'slantedroofing-thatch-east-free');
    fill([half, y, -7], [half, y, 1], 'slantedroofing-thatch-west-free');
  }
  fill([0, 8, -7], [0, 8, 1], 'slantedroofingridge-thatch-ns-free');
  fill([-2, 4, -4], [-2, 8, -4], 'cobblestone-granite');
  fill([0, 0, 0], [0, 1, 0], 'air');
  put('door-solid-walnut', [0, 0, 0]);
  fill([0, 4, -2], [0, 5, -1], 'air');
  put('glasspane-leaded-oak-ew', [-2, 1, 0], [-2, 2, 0], [2, 1, 0], [2, 2, 0], [0, 5, 0]);
  fill([-4, 1, -4], [-4, 2, -2], 'glasspane-leaded-oak-ns');
  put('table-normal', [-2, 0, -2], [2, 0, -2]);
  put('torch-basic-lit-up', [-2, 1, -2], [2, 1, -2], [0, 4, -1]);
  put('torch-basic-lit-south', [1, 2, 1]);
  put('barrel', [-3, 0, 1]);
  put('hay-normal-ud', [-5, 0, -1], [-5, 0, 0]);
  fill([-6, -1, 2], [10, -1, 2], 'packeddirt');
  return commands;
}

function jetty() {
  const { commands, fill, put } = siteAt([193, 133, 44]);
  fill([-1, 0, 0], [0, 0, 5], 'plankslab-oak-down-free');
  for (const x of [-2, 1]) fill([x, -3, 5], [x, 0, 5], 'log-placed-oak-ud');
  put('torch-basic-lit-up', [1, 1, 5]);
  return commands;
}

function field() {
  const { commands, fill, put } = siteAt([180, 133, 37]);
  fill([0, -1, 0], [6, -1, 5], 'farmland-moist-medium');
  fill([0, 0, 0], [6, 0, 1], 'crop-sunflower-5');
  fill([0, 0, 2], [6, 0, 3], 'crop-spelt-5');
  fill([0, 0, 4], [6, 0, 5], 'crop-cabbage-5');
  fill([0, 0, 6], [6, 0, 6], 'woodenfence-oak-ew-free');
  put('log-placed-oak-ud', [-1, 0, 6], [7, 0, 6]);
  put('torch-basic-lit-up', [-1, 1, 6]);
  return commands;
}

/** The origin is the anvil. */
function smithy() {
  const { commands, fill, put } = siteAt([202, 133, 39]);
  fill([-3, -1, -2], [3, -1, 3], 'planks-walnut-ud');
  fill([-3, 0, -2], [3, 2, -2], 'stonebricks-granite');
  for (const x of [-3, 3]) for (const z of [-2, 2]) fill([x, 0, z], [x, 2, z], 'log-placed-oak-ud');
  fill([-3, 3, -2], [3, 3, 2], 'plankslab-oak-down-free');
  put('anvil-iron', [0, 0, 0]);
  put('forge', [-1, 0, -1]);
  put('barrel', [1, 0, -1]);
  put('chest-south', [2, 0, -1]);
  put('torch-basic-lit-south', [-2, 1, -1]);
  return commands;
}

/** A two-master that heads north. The origin is at the waterline, amidships. */
function ship() {
  const { commands, fill, put } = siteAt([400, 110, 130]);
  const halfBeams = [0, 1, 1, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 2, 2];
  for (const [index, half] of halfBeams.entries()) {
    const z = index - 11;
    const keel = Math.max(0, half - 1);
    if (index > 1) fill([-keel, 0, z], [keel, 0, z], 'planks-walnut-ud');
    if (index > 0) fill([-half, 1, z], [half, 1, z], 'planks-walnut-ud');
    fill([-half, 2, z], [half, 2, z], 'planks-walnut-ud');
    if (z > 4) fill([-half, 3, z], [half, 3, z], 'planks-oak-ud');
    const rail = half === 3 && z <= 4 ? 'woodenfence-oak-ns-free' : 'plankslab-walnut-down-free';
    if (index > 0) put(rail, [-half, z > 4 ? 4 : 3, z], [half, z > 4 ? 4 : 3, z]);
  }
  fill([0, 2, -15], [0, 2, -12], 'plankslab-walnut-up-free');
  for (const [z, top] of [
    [-4, 13],
    [3, 16],
  ]) {
    fill([0, 3, z], [0, top, z], 'debarkedlog-oak-ud');
    fill([0, top + 1, z], [0, top + 3, z], 'woodenfence-oak-empty-free');
  }
  /** A triangle from the mast at `z`, which reaches `foot` blocks aft, or forward if that is negative. */
  function sail(z: number, bottom: number, top: number, foot: number) {
    const side = Math.sign(foot);
    fill([0, bottom - 1, z + side], [0, bottom - 1, z + foot], 'plankslab-oak-up-free');
    for (let y = bottom; y < top; y++) {
      const reach = Math.ceil((Math.abs(foot) * (top - y)) / (top - bottom));
      fill([0, y, z + side], [0, y, z + side * reach], 'linen-normal-east');
    }
  }
  sail(-4, 5, 14, -9);
  sail(-4, 6, 14, 5);
  sail(3, 7, 17, 8);
  put('helm-north', [0, 4, 6]);
  put('barrel', [2, 3, -2], [2, 3, 3]);
  put('lantern-brass-up', [0, 4, 9]);
  return commands;
}

/** On the wood's edge, above the sea. */
function glade() {
  const { commands, put } = siteAt([327, 129, -77]);
  put('flower-bluebell-free', [0, 0, 0], [1, 0, 1], [1, 0, -1]);
  put('flower-lilyofthevalley-free', [0, 0, 1]);
  put('fern-eaglefern', [2, 0, 0]);
  return commands;
}

export const BUILDINGS = [cottage, jetty, field, smithy, ship, glade].flatMap((build) => build());
