import type { BuildFailure, BuildOptions } from 'esbuild';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { INSTALL_DIR, PREBUILT_FILE } from '../main/install-paths.ts';
import { bundles, COPIES } from './bundles.ts';
import { withLock } from './lock.js';
import { thirdPartyNotices } from './notices.ts';

const DIST = join(INSTALL_DIR, 'dist');
const RECORD = join(DIST, '.build.json');
const RECIPE = [
  'package-lock.json',
  'tsconfig.json',
  ...['build', 'bundles', 'notices', 'prebuild'].map((name) => `scripts/${name}.ts`),
];

/** What dist/ was built from. */
interface BuildRecord {
  options: string;
  /** Source file to its fingerprint. */
  sources: Record<string, string>;
  outputs: string[];
}

interface Built {
  inputs: string[];
  files: { path: string; contents: Uint8Array | string }[];
}

/** Brings dist/ up to date, or throws with the compiler's messages. Several processes may call it at once. */
export async function buildIfStale(): Promise<void> {
  if (!isFresh()) await withLock(join(DIST, '.build.lock'), () => (isFresh() ? undefined : build()));
}

function isFresh(): boolean {
  try {
    const { options, sources, outputs } = JSON.parse(readFileSync(RECORD, 'utf8')) as BuildRecord;
    return (
      options === JSON.stringify(bundles()) &&
      Object.entries(sources).every(([source, recorded]) => fingerprint(source) === recorded) &&
      outputs.every((output) => existsSync(output))
    );
  } catch {
    return false;
  }
}

async function build(): Promise<void> {
  const startedAt = Date.now();
  const options = bundles();
  rmSync(RECORD, { force: true });
  const results = await Promise.allSettled([
    ...options.map(bundle),
    ...Object.entries(COPIES).map(copy),
    prebuild(),
  ]);
  const built = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const inputs = built.flatMap((part) => part.inputs);
  const files = [
    ...built.flatMap((part) => part.files),
    { path: join(DIST, 'THIRD-PARTY-NOTICES.txt'), contents: thirdPartyNotices(inputs) },
    // Unpacked from Electron's archive, the bundles are out of reach of the project's package.json.
    { path: join(DIST, 'package.json'), contents: '{ "type": "module" }\n' },
  ];
  for (const { path, contents } of files) replaceFile(path, contents);

  const failures = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
  if (failures.length > 0) {
    const messages = new Set((await Promise.all(failures.map(describeFailure))).flat());
    throw new Error(`The build failed.\n\n${[...messages].join('')}`);
  }

  const outputs = files.map((file) => file.path);
  removeAllBut(outputs);
  const sources = [...RECIPE, ...inputs.filter((input) => !input.includes('node_modules/'))];
  const record: BuildRecord = {
    options: JSON.stringify(options),
    sources: Object.fromEntries(sources.map((source) => [source, fingerprint(source, startedAt)])),
    outputs,
  };
  replaceFile(RECORD, JSON.stringify(record));
}

async function bundle(options: BuildOptions): Promise<Built> {
  const esbuild = await import('esbuild');
  const { metafile, outputFiles, warnings } = await esbuild.build({
    ...options,
    write: false,
    metafile: true,
  });
  for (const warning of await esbuild.formatMessages(warnings, { kind: 'warning' })) console.error(warning);
  const inputs = Object.keys(metafile.inputs).map((input) => input.replace(/ with \{.*$/, ''));
  return { inputs, files: outputFiles };
}

async function copy([target, source]: [string, string]): Promise<Built> {
  const contents = readFileSync(join(INSTALL_DIR, source));
  return { inputs: [source], files: [{ path: join(DIST, target), contents }] };
}

/** Its code is all in the bundles, and it notices changed assets by itself, so it adds no inputs. */
async function prebuild(): Promise<Built> {
  const { prebuildContent } = await import('./prebuild.ts');
  return { inputs: [], files: [{ path: PREBUILT_FILE, contents: await prebuildContent() }] };
}

async function describeFailure(failure: Error | BuildFailure): Promise<string[]> {
  if (!('errors' in failure)) return [`${failure.message}\n\n`];
  return (await import('esbuild')).formatMessages(failure.errors, { kind: 'error' });
}

/** A file saved since `readAfter` may have missed the build, so it gets a fingerprint that matches none. */
function fingerprint(source: string, readAfter = Infinity): string {
  const stats = statSync(join(INSTALL_DIR, source), { throwIfNoEntry: false });
  if (!stats) return 'absent';
  const missed = stats.mtimeMs >= readAfter && stats.mtimeMs <= Date.now();
  return missed ? 'changing' : `${stats.size}@${stats.mtimeMs}`;
}

/** By rename, so that a game starting meanwhile never reads half a file. */
function replaceFile(path: string, contents: Uint8Array | string): void {
  mkdirSync(dirname(path), { recursive: true });
  const partial = `${path}.${process.pid}.partial`;
  writeFileSync(partial, contents);
  renameSync(partial, path);
}

function removeAllBut(outputs: string[]): void {
  for (const entry of readdirSync(DIST, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !entry.name.startsWith('.') && !outputs.includes(path)) rmSync(path);
  }
}
