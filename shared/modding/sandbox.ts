import 'ses';
import * as api from '../api/index.ts';
import type { ModSystem } from '../api/mod.ts';
import { sourceUrl } from './faults.ts';
import { type ModCode, loggerFor } from './mod-host.ts';

/** A mod's code, compiled to CommonJS modules. */
export interface CompiledMod {
  id: string;
  dependencies: string[];
  /** The path of the entry among the modules. */
  main: string;
  /** By path from the mod's root. */
  modules: Record<string, string>;
}

const API_MODULE = 'wildstead/api';
const NO_FILES = 'Use api.data, api.loadConfig or api.readAsset';
const NO_NETWORK = 'Use api.send to reach the other side of your mod';
const NO_DOM = 'Use player.showDialog or api.showHud';
const NO_TIMERS = 'Use api.after or api.every';
const NO_EVAL = 'Put the code in a file of the mod';

/** What authors reach for out of habit, and what to do instead. */
const WITHHELD: Record<string, string> = {
  process: NO_FILES,
  Buffer: 'Use a Uint8Array',
  localStorage: NO_FILES,
  indexedDB: NO_FILES,
  fetch: NO_NETWORK,
  XMLHttpRequest: NO_NETWORK,
  WebSocket: NO_NETWORK,
  window: NO_DOM,
  document: NO_DOM,
  navigator: NO_DOM,
  Worker: NO_TIMERS,
  setTimeout: NO_TIMERS,
  setInterval: NO_TIMERS,
  requestAnimationFrame: NO_TIMERS,
  eval: NO_EVAL,
  Function: NO_EVAL,
  Compartment: NO_EVAL,
};

let isLockedDown = false;

/** It cannot be undone, and it slows arrays and regexes, so it waits for the first mod that needs it. */
export function lockDown(): void {
  if (isLockedDown) return;
  isLockedDown = true;
  lockdown({
    overrideTaming: 'severe',
    // Stacks stay readable, so that a failure can name its file and line.
    errorTaming: 'unsafe',
    localeTaming: 'unsafe',
    consoleTaming: 'unsafe',
    errorTrapping: 'none',
    unhandledRejectionTrapping: 'none',
    reporting: 'none',
  });
  harden(Object.values(api));
}

/**
 * Runs a mod's entry in a compartment of its own, which holds the language, the API and `globals`.
 * Throws what the mod throws.
 */
export function evaluateMod(mod: CompiledMod, log: (line: string) => void, globals: object = {}): ModCode {
  lockDown();
  const logger = loggerFor(mod.id, log);
  const compartment = new Compartment({
    __options__: true,
    globals: harden({
      Math,
      Date,
      Float32Array,
      Float64Array,
      console: { ...logger, log: logger.info, debug: logger.info },
      ...globals,
    }),
  });
  for (const [name, advice] of Object.entries(WITHHELD)) {
    const get = (): never => {
      throw new ReferenceError(`Mods run in a sandbox, which has no "${name}". ${advice}.`);
    };
    Object.defineProperty(compartment.globalThis, name, { get: harden(get), configurable: false });
  }

  const modules = new Map(Object.entries(mod.modules));
  const loaded = new Map<string, { exports: object }>([[API_MODULE, { exports: harden({ ...api }) }]]);
  function load(path: string): object {
    const known = loaded.get(path);
    if (known) return known.exports;
    const module = { exports: {} };
    loaded.set(path, module);
    // On the source's first line, so that line numbers stay the author's.
    const source = `(function (module, exports, require) {${modules.get(path)}\n})\n//# sourceURL=${sourceUrl(mod.id, path)}`;
    const body = compartment.evaluate(source, {
      __evadeHtmlCommentTest__: true,
      __evadeImportExpressionTest__: true,
      __rejectSomeDirectEvalExpressions__: false,
    }) as (...args: unknown[]) => void;
    body(
      module,
      module.exports,
      harden((specifier: string) => load(resolveImport(String(specifier), path, modules))),
    );
    return module.exports;
  }

  const exported = (load(mod.main) as { default?: unknown }).default;
  const systems = (Array.isArray(exported) ? Array.from(exported) : [exported]) as (ModSystem | null)[];
  if (!systems.every((system) => typeof system === 'object' && system !== null)) {
    throw new TypeError(`${mod.main} exports no mod system. End it with: export default defineMod({ … }).`);
  }
  return { id: mod.id, dependencies: mod.dependencies, systems, harden };
}

function resolveImport(specifier: string, from: string, modules: ReadonlyMap<string, string>): string {
  if (specifier === API_MODULE) return specifier;
  const folders = from.split('/').slice(0, -1);
  const staysInside = specifier
    .split('/')
    .every((part) => (part === '..' ? folders.pop() : part === '.' || folders.push(part)));
  if (!specifier.startsWith('.') || !staysInside) {
    throw new Error(
      `Mods run in a sandbox, and can import only "${API_MODULE}" and their own files, not "${specifier}". Reach another mod with api.getSystem.`,
    );
  }
  // Case is ignored, so that a mod written on Windows works everywhere.
  const stem = folders.join('/').toLowerCase();
  const candidates = [stem, `${stem}.ts`, `${stem}.js`, stem.replace(/\.js$/, '.ts'), `${stem}/index.ts`];
  const found = [...modules.keys()].find((path) => candidates.includes(path.toLowerCase()));
  if (found === undefined) throw new Error(`The mod has no file "${folders.join('/')}" to import.`);
  return found;
}
