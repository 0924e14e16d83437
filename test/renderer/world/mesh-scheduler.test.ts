import { expect, test } from 'vitest';
import { NO_EXTRAS } from '../../../renderer/world/meshing/mesh-messages.ts';
import { MeshScheduler } from '../../../renderer/world/terrain/mesh-scheduler.ts';
import { BLOCKS, Scene } from './support/scene.ts';

const settled = () => new Promise((resolve) => setImmediate(resolve));

/** Columns from -1 to 3 along x, so those at 0, 1 and 2 have all their neighbours. */
async function start() {
  const scene = new Scene();
  for (const x of [2, 3]) for (const z of [-1, 0, 1]) scene.addColumn(x, z);
  scene.fill([0, 40, 0], [95, 40, 0], BLOCKS.stone);
  const requests = [];
  const shown = [];
  const thread = {
    load: 0,
    mesh: (jobs, answer) => requests.push((name) => answer(jobs.map(({ chunks }) => chunks.map(() => name)))),
  };
  const show = ({ x }, meshes) => shown.push(`${x} ${meshes.get(1) ?? 'unchanged'}`);
  const scheduler = new MeshScheduler(
    scene,
    { prepareColumn: () => true, extrasOf: () => NO_EXTRAS, shown: () => {} },
    [thread],
    show,
  );
  scene.onChunkChanged = (x, y, z) => scheduler.chunkChanged(x, y, z);
  for (const column of scene.columns()) scheduler.add(column);
  scheduler.lookFrom({ x: 80, y: 45, z: 16, isUnderground: false });
  await settled();
  const answerAll = (name) => requests.splice(0).forEach((answer) => answer(name));
  return { scene, scheduler, requests, shown, answerAll };
}

test('columns are meshed nearest first, once their eight neighbours are there', async () => {
  const { shown, answerAll } = await start();
  answerAll('first');
  expect(shown).toEqual(['2 first', '1 first', '0 first']);
});

test('the chunks that one edit touches are swapped together', async () => {
  const { scene, requests, shown, answerAll } = await start();
  answerAll('first');
  scene.touch(32, 40, 5);
  await settled();
  expect(requests).toHaveLength(1);
  answerAll('edited');
  expect(shown.slice(3)).toEqual(['0 edited', '1 edited']);
});

test('a late answer does not undo a newer edit', async () => {
  const { scene, requests, shown, answerAll } = await start();
  scene.touch(5, 40, 5);
  await settled();
  requests.pop()('edited');
  answerAll('stale');
  expect(shown.filter((line) => line.startsWith('0'))).toEqual(['0 edited', '0 unchanged']);
});

test('a column removed while it was being meshed is not shown', async () => {
  const { scene, scheduler, shown, answerAll } = await start();
  scheduler.remove(scene.column(1, 0));
  answerAll('first');
  expect(shown).toEqual(['2 first', '0 first']);
});

test('walking away meshes a column again in less detail, but pacing about does not', async () => {
  const { scheduler, requests, answerAll } = await start();
  const walkTo = async (x) => {
    answerAll('any');
    scheduler.lookFrom({ x, y: 45, z: 16, isUnderground: false });
    await settled();
    return requests.length;
  };
  await walkTo(75);
  expect([await walkTo(80), await walkTo(75), await walkTo(400)]).toEqual([0, 0, 3]);
});

test('turning waves on meshes near columns again, without a step being taken', async () => {
  const { scheduler, shown, answerAll } = await start();
  answerAll('calm');
  scheduler.lookFrom({ x: 80, y: 45, z: 16, isUnderground: false, hasWaves: true });
  await settled();
  answerAll('wavy');
  expect(shown.slice(3)).toEqual(['2 wavy', '1 wavy']);
});
