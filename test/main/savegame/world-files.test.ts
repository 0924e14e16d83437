import Database from 'better-sqlite3';
import {
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { supportReport } from '../../../main/launcher/support-report.ts';
import { checkWorld } from '../../../main/savegame/check-world.ts';
import { records } from '../../../main/savegame/records.ts';
import { Savegame } from '../../../main/savegame/savegame.ts';
import { WorldFiles } from '../../../main/savegame/world-files.ts';
import { wildstead } from '../../support/command-line.ts';
import { scratchFolder } from '../../support/scratch.ts';

const NOTES = 400;
const noteOf = (index, version) =>
  `${version} ${Array.from({ length: 60 }, (_, at) => Math.sin(index * 60 + at)).join()}`;

function write(files, name, version) {
  const savegame = new Savegame(files.fileOf(name));
  savegame.commit((writer) => {
    for (let index = 0; index < NOTES; index++) writer.modData('m', `${index}`, noteOf(index, version));
  });
  savegame.close();
}

/** How many notes of each version the world has. */
function versionsIn(files, name) {
  const database = new Database(files.fileOf(name));
  const notes = database.prepare('SELECT data FROM mod_data').pluck().all().map(records.modData.decode);
  database.close();
  return Object.fromEntries(
    Object.entries(Object.groupBy(notes, (note) => note.split(' ')[0])).map(([key, all]) => [
      key,
      all.length,
    ]),
  );
}

function home() {
  const dataDir = scratchFolder();
  const files = new WorldFiles(dataDir);
  files.create({ name: 'Hôme', seed: '7', playstyle: 'survival' });
  write(files, 'Hôme', 'first');
  return { dataDir, files, file: files.fileOf('Hôme') };
}

test('a backup is restored, even over a wrecked file, and what it replaces is kept', async () => {
  const { files, file } = home();
  await files.backUp('hôme');
  write(files, 'Hôme', 'second');
  const [first] = files.backups.of('Hôme');
  await files.restore('Hôme', first.file);
  expect(versionsIn(files, 'Hôme')).toEqual({ first: NOTES });

  const [replaced] = files.backups.of('Hôme');
  writeFileSync(file, 'wrecked');
  await files.restore('Hôme', replaced.file);
  expect([replaced.kind, versionsIn(files, 'Hôme')]).toEqual(['replaced', { second: NOTES }]);
  await expect(files.restore('Hôme', '../saves/Hôme.db')).rejects.toThrow('has no backup named');
  await expect(files.restore('Hôme', files.backups.of('Hôme')[0].file)).rejects.toThrow('cannot be read');
  expect(versionsIn(files, 'Hôme')).toEqual({ second: NOTES });
});

test('automatic backups come at most twice an hour, five are kept, and they follow a rename', async () => {
  const { files } = home();
  await files.backUp('Hôme');
  for (let day = 1; day <= 7; day++) {
    await files.backUpIfDue('Hôme');
    await files.backUpIfDue('Hôme');
    const newest = files.backups.of('Hôme').find(({ kind }) => kind === 'automatic').file;
    renameSync(
      files.backups.pathOf(newest),
      files.backups.pathOf(newest.replace(/\d{4}-\d\d-\d\d/, `2020-01-0${day}`)),
    );
  }
  files.rename('Hôme', 'Away');
  expect(
    files.backups
      .of('Away')
      .map(({ kind, madeAt }) => (kind === 'manual' ? kind : new Date(madeAt).getUTCDate())),
  ).toEqual(['manual', 7, 6, 5, 4, 3]);
  files.delete('Away');
  expect(files.backups.of('Away').map(({ kind }) => kind)).toEqual(['manual']);
});

test('an exported world is imported whole beside its namesake, and anything else is refused by name', async () => {
  const { dataDir, files } = home();
  const exported = await files.export('Hôme');
  expect([await files.import(exported), await files.import(exported, 'a:b.DB')]).toEqual([
    'Hôme imported',
    'a_b',
  ]);
  expect(versionsIn(files, 'Hôme imported')).toEqual({ first: NOTES });
  await expect(files.export('Hôme', exported)).rejects.toThrow('exists already');

  truncateSync(exported, statSync(exported).size / 2);
  await expect(files.import(exported, 'half.db')).rejects.toThrow(/^half\.db/);
  writeFileSync(exported, 'a letter');
  await expect(files.import(exported, 'letter.db')).rejects.toThrow(/^letter\.db .*not a Wildstead world/);
  expect(readdirSync(join(dataDir, 'saves')).filter((file) => file.includes('.db'))).toHaveLength(3);
});

describe.each([
  ['cut short', (bytes) => bytes.subarray(0, Math.floor(bytes.length * 0.7))],
  ['with a hole', (bytes) => bytes.fill(0, 30 * 4096, 34 * 4096)],
])('a file %s', (_, damage) => {
  test('is repaired into a copy with what is left, then with what its backup has, and is left as it is', async () => {
    const { files, file } = home();
    const backup = await files.backUp('Hôme');
    write(files, 'Hôme', 'second');
    const damaged = damage(readFileSync(file));
    writeFileSync(file, damaged);

    const { name, kept, fromBackup } = files.repair('Hôme');
    expect([kept > NOTES / 2, kept < NOTES, kept + fromBackup]).toEqual([true, true, NOTES]);
    expect(versionsIn(files, name)).toEqual({ second: kept, first: fromBackup });
    expect([checkWorld(files.fileOf(name)).problems, files.read(name).seed]).toEqual([[], '7']);
    rmSync(backup);
    expect(files.repair('Hôme')).toEqual({ name: 'Hôme repaired 2', kept, fromBackup: 0 });
    expect(readFileSync(file).equals(damaged)).toBe(true);
  });
});

test('world check names the damage, and --repair mends it', async () => {
  const { dataDir, files, file } = home();
  truncateSync(file, statSync(file).size - 8192);
  expect(await wildstead('world', 'check', 'Hôme', '--data', dataDir)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--repair'),
  });
  expect(await wildstead('world', 'check', 'Hôme', '--repair', '--data', dataDir)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('"Hôme repaired"'),
  });
  writeFileSync(file, '');
  expect(() => files.repair('Hôme')).toThrow('has lost its seed');
});

test('a saves folder that cannot be written to is named, with what to do', () => {
  const dataDir = scratchFolder();
  mkdirSync(join(dataDir, 'saves'));
  // The tests may run as root, whom no permission stops.
  writeFileSync(join(dataDir, 'saves', '.locks'), '');
  expect(() => new WorldFiles(dataDir).create({ name: 'a', seed: '1', playstyle: 'survival' })).toThrow(
    /saves cannot be written to.*--data/,
  );
});

test('a report has the versions and the mods, and none of the player’s paths', () => {
  const dataDir = join(homedir(), 'Jö Doe', 'data');
  const mods = [
    { id: 'gems', version: '1.2.0', status: 'on', isEnabled: true },
    { id: 'off', isEnabled: false },
  ];
  const report = supportReport(
    `${dataDir}/saves/a.db, file://${encodeURI(dataDir)}/b and ${homedir()}/c`,
    dataDir,
    mods,
  );
  expect(report).toMatch(/^Wildstead \d.*\n.*Node \d.*\nMods: gems 1\.2\.0 \(on\)\n/);
  expect(report.split('\n').at(-1)).toBe('<data>/saves/a.db, file://<data>/b and <home>/c');
});

test('a backup comes to an end however often the world is saved meanwhile', async () => {
  const { files, file } = home();
  const savegame = new Savegame(file);
  // Several of the steps that SQLite copies in.
  savegame.commit((writer) => writer.thumbnail(new Uint8Array(2 ** 21)));
  let backup;
  const made = files.backUp('Hôme').then((path) => (backup = path));
  let saves = 0;
  for (; !backup && saves < 200; await setImmediate())
    savegame.commit((writer) => writer.modData('n', 'saves', ++saves));
  savegame.close();
  expect([saves < 200, checkWorld(await made).problems]).toEqual([true, []]);
});

test('the hidden twin that macOS leaves beside a world is not listed as a broken one', () => {
  const { files, dataDir } = home();
  writeFileSync(join(dataDir, 'saves', '._Hôme.db'), 'Mac OS X');
  expect(files.list().map(({ name }) => name)).toEqual(['Hôme']);
});

test('a copy that cannot be written is named, with what to check', async () => {
  const { files, file } = home();
  await expect(files.export('Hôme', join(file, 'copy.db'))).rejects.toThrow(
    /copy\.db could not be written.*Check that/,
  );
});
