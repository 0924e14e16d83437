import Ajv from 'ajv';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { INSTALL_DIR } from '../../main/install-paths.ts';
import { reportOn } from '../../main/mods/check-report.ts';
import { builtInBehaviors, builtInCode, describeCode } from '../../main/mods/known-code.ts';
import { loadContent } from '../../main/mods/load-content.ts';
import { contentReference } from '../../scripts/docs/content-reference.ts';
import { FORMATS } from '../../scripts/docs/formats.ts';
import { generateDocs } from '../../scripts/docs/generate.ts';
import { STATUSES } from '../../scripts/docs/statuses.ts';
import { decodeText } from '../../shared/content/decode-text.ts';
import { toJson } from '../../shared/content/json/nodes.ts';
import { readJson } from '../../shared/content/json/read-json.ts';
import { SHARED_DIR } from '../bench/scenario.ts';
import { writeFolder } from '../main/mods/mod-on-disk.ts';
import { scratchFolder } from '../support/scratch.ts';

const read = (path: string) => readFileSync(join(INSTALL_DIR, path), 'utf8');

test('the references, the schemas and the API’s types are as `npm run docs` makes them', async () => {
  const stale = [...(await generateDocs())].filter(([path, text]) => read(path) !== text);
  expect(stale.map(([path]) => path)).toEqual([]);
});

test('a field without a status, or a status without a field, stops the reference', () => {
  const all = describeCode(builtInBehaviors());
  const lacking = { ...STATUSES, Works: STATUSES.Works.replace(' resistance ', ' ') };
  expect(() => contentReference(all, lacking)).toThrow('resistance has no status');
  expect(() => contentReference(all, { ...STATUSES, Other: 'wingspan' })).toThrow('No schema has wingspan');
});

test("the reference has every key on Vintage Story's page of block properties", ({ skip }) => {
  const path = join(SHARED_DIR, 'sources', 'block-properties.txt');
  skip(!existsSync(path), `There is no file ${path}.`);
  const page = readFileSync(path, 'utf8').split(/^Core \(no byType.*|^Icon Sign/m)[1];
  const headings = ['Specific', 'Common', 'Attributes', 'Rendering'];
  const keys = page.match(/^[a-z][\w-]*$/gim)!.filter((key) => !headings.includes(key));
  const listed = new Set(
    read('docs/content-reference.md')
      .toLowerCase()
      .match(/(?<=[`.])[\w-]+(?=`)/g),
  );
  expect(keys.length).toBeGreaterThan(200);
  expect(keys.filter((key) => !listed.has(key.toLowerCase()))).toEqual([]);
});

describe('the JSON Schemas', () => {
  const ajv = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } });
  for (const { name } of FORMATS) ajv.addSchema(JSON.parse(read(`schemas/${name}.json`)), name);

  function rejected(cwd: string, modFolders = '') {
    const results = FORMATS.flatMap(({ name, files }) =>
      globSync(files.replace('**/', modFolders), { cwd }).map((path) => {
        const root = readJson(decodeText(readFileSync(join(cwd, path))), 1);
        return !root || ajv.validate(name, toJson(root.node)) ? [] : `${path}: ${ajv.errorsText()}`;
      }),
    );
    expect(results.length).toBeGreaterThan(100);
    return results.flat();
  }

  test("accept the base game's files", () => expect(rejected(INSTALL_DIR)).toEqual([]));

  test("accept real mods' files", ({ skip }) => {
    skip(!existsSync(join(SHARED_DIR, 'corpus')), 'The corpus of mods is absent.');
    expect(rejected(join(SHARED_DIR, 'corpus'), '*/')).toEqual([]);
  });

  test.each([
    ['block', { drawtype: 'Cube' }, { drawtype: 'cubic' }],
    ['block', { resistancebytype: { '*': '{n}' } }, { resistancebytype: { '*': 'hard' } }],
    ['block', { shape: { rotateYByType: { '*': 90 } } }, { shape: { rotateYByType: 90 } }],
    [
      'item',
      { behaviors: [{ name: 'GroundStorable', properties: { layout: 'Halves' } }] },
      { behaviors: [{ name: 'GroundStorable', properties: { layout: 'Thirds' } }] },
    ],
    ['modinfo', { Type: 'Content', NAME: 'A' }, { Type: 'Content' }],
    ['patch', [{ op: 'addMerge' }], [{ op: 'merge' }]],
  ])('%s takes %j, and not %j', (name, good, bad) => {
    expect([ajv.validate(name, good), ajv.validate(name, bad)]).toEqual([true, false]);
  });
});

test("the tutorial's mod loads clean, and is what the tutorial says", async () => {
  const examples = read('docs/content-mods.md').matchAll(/^`(\S+\.json)`.*\n\n```json\n([^`]+)```/gm);
  const folder = writeFolder(
    scratchFolder(),
    Object.fromEntries([...examples].map(([, path, text]) => [path, text])),
  );
  const content = await loadContent({ modPaths: [folder], knownCode: builtInCode(), thorough: true });
  const report = reportOn(content);
  expect(report.diagnostics).toEqual([]);
  expect(report.blocks).toEqual(['camp:chopblock', 'camp:stool-oak', 'camp:stool-birch', 'camp:stool-pine']);
  expect(report.items).toEqual(['camp:peg']);
  expect(report.recipes).toEqual({ loaded: 3, dropped: 0 });
  const stools = content.recipes.grid.filter(({ output }) => output.code.startsWith('camp:stool'));
  expect(stools).toHaveLength(3);
  expect(content.assets.lang('en').get('camp:block-stool-oak')).toBe('Oak stool');
});
