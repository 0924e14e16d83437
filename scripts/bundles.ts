import type { BuildOptions, Plugin } from 'esbuild';
import { globSync } from 'node:fs';
import { basename } from 'node:path';
import { INSTALL_DIR, NODE_ENTRIES } from '../main/install-paths.ts';

/** Copied as they are: path in dist/ to source. */
export const COPIES = {
  'renderer/index.html': 'renderer/index.html',
  'renderer/icon.png': 'assets/icon.png',
};

/** Zod's other languages would be over a third of each bundle, and be parsed at every start. */
const englishZod: Plugin = {
  name: 'english-zod',
  setup(build) {
    build.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

const COMMON: BuildOptions = {
  absWorkingDir: INSTALL_DIR,
  bundle: true,
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'silent',
  plugins: [englishZod],
  // This build has neither `eval`, which the page's CSP forbids, nor a native helper to ship.
  alias: { msgpackr: 'msgpackr/index-no-eval' },
};

const NODE: BuildOptions = {
  ...COMMON,
  outdir: 'dist',
  platform: 'node',
  target: 'node22',
  format: 'esm',
  external: ['electron', 'better-sqlite3'],
  // Bundled CommonJS packages ask for Node's own modules with `require`.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
};

const PAGE: BuildOptions = {
  ...COMMON,
  outdir: 'dist/renderer',
  platform: 'browser',
  target: 'es2023',
  format: 'esm',
  assetNames: '[name]-[hash]',
  // Pictures are inlined, so that the page can still show them when the launcher has gone.
  loader: { '.woff2': 'file', '.woff': 'file', '.png': 'dataurl', '.jpg': 'dataurl', '.svg': 'dataurl' },
};

/** Every bundle of the game. None needs anything from the others. */
export function bundles(): BuildOptions[] {
  const workers = globSync('renderer/**/*-worker.ts', { cwd: INSTALL_DIR }).sort();
  return [
    ...Object.entries(NODE_ENTRIES).map(([name, source]) => ({
      ...NODE,
      entryPoints: { [name]: source },
      // What is imported late, such as the sandbox, is not even parsed until then.
      splitting: true,
      chunkNames: `${name}.[hash]`,
    })),
    {
      ...NODE,
      entryPoints: { preload: 'main/electron/preload.ts' },
      // A sandboxed preload script cannot be a module.
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
      banner: {},
    },
    { ...PAGE, entryPoints: { app: 'renderer/main.tsx' } },
    ...workers.map((source) => ({ ...PAGE, entryPoints: { [basename(source, '.ts')]: source } })),
  ];
}
