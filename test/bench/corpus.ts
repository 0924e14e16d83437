import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findMods } from '../../main/mods/find-mods.ts';
import { walkFolder } from '../../main/mods/read-folder.ts';
import { measureProcess } from './measure-process.ts';
import { CLI, inScratchFolder, type Scenario, SHARED_DIR } from './scenario.ts';

export const CORPUS = join(SHARED_DIR, 'corpus');
const COPIES = 10;
const HAS_ERRORS = 1;

async function check(folders: string[]) {
  const { stdout, ...figures } = await measureProcess(
    [CLI, 'mod', 'check', '--json', ...folders],
    [0, HAS_ERRORS],
  );
  const report = JSON.parse(stdout);
  const left = report.mods.filter(({ loaded }) => !loaded).map(({ id }) => id);
  if (left.length > 0) throw new Error(`These mods did not load: ${left.join(', ')}`);
  const codes: string[] = [...report.blocks, ...report.items];
  const ownTypes = codes.filter((code) => !code.startsWith('game:')).length;
  return { ...figures, ids: report.mods.map(({ id }) => id) as string[], ownTypes };
}

/** Copies the mods with a suffix on each id and domain: in folder names, in references and in modinfo.json. */
function copyRenamed(folders: string[], ids: string[], suffix: string, target: string) {
  const files = folders.flatMap((folder) => [...walkFolder(folder, `${basename(folder)}${suffix}/`)]);
  const domains = files.flatMap(({ path }) => /^[^/]+\/assets\/([^/]+)\//.exec(path)?.[1] ?? []);
  const names = [...new Set([...ids, ...domains])].filter((name) => name !== 'game').join('|');
  const inPath = new RegExp(`(?<=/(?:assets|compatibility)/)(?:${names})(?=/)`, 'gi');
  const inText = new RegExp(`\\b(?:${names})(?="?:)|(?<=modid"?\\s*:\\s*")(?:${names})(?=")`, 'gi');
  for (const file of files) {
    const path = join(target, file.path.replace(inPath, `$&${suffix}`));
    // Latin-1 keeps every byte as it is.
    const bytes = Buffer.from(file.read());
    let text = path.endsWith('.json') ? bytes.toString('latin1').replace(inText, `$&${suffix}`) : undefined;
    if (basename(path) === 'modinfo.json' && !/modid/i.test(text!))
      text = text!.replace(/name"?\s*:\s*"[^"]*/i, `$&${suffix}`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text === undefined ? bytes : Buffer.from(text, 'latin1'));
  }
}

export const corpus: Scenario = {
  figures: {
    baseMs: 'mod check, base game (ms)',
    corpusMs: 'mod check, corpus (ms; target 5,000)',
    corpusMb: 'mod check, corpus, peak memory (MB; target 1,024)',
    copiesMs: 'mod check, ten copies (ms)',
    copiesMb: 'mod check, ten copies, peak memory (MB)',
    growth: 'Ten copies over one (target 12)',
  },

  obstacle: () => (existsSync(CORPUS) ? undefined : `There is no folder ${CORPUS}.`),

  ours: () =>
    inScratchFolder(async (scratch) => {
      const folders = findMods(CORPUS).filter((path) => statSync(path).isDirectory());
      const base = await check([]);
      const one = await check(folders);
      for (let copy = 0; copy < COPIES; copy++) copyRenamed(folders, one.ids, `copy${copy}`, scratch);
      const ten = await check(findMods(scratch));
      if (ten.ownTypes < COPIES * one.ownTypes)
        throw new Error(`The copies define ${ten.ownTypes} types, not ${COPIES} × ${one.ownTypes}.`);
      return {
        baseMs: base.ms,
        corpusMs: one.ms,
        corpusMb: one.peakRssMb,
        copiesMs: ten.ms,
        copiesMb: ten.peakRssMb,
        growth: ten.ms / one.ms,
      };
    }),
};
