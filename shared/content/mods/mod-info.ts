import { API_VERSION } from '../../api/mod.ts';
import { BASE_DOMAIN } from '../codes.ts';
import type { Place } from '../json/nodes.ts';
import { JsonFile } from '../load/read-file.ts';
import { Reporter } from '../load/reporter.ts';
import {
  type BindContext,
  boolean,
  choice,
  type Fault,
  field,
  integer,
  list,
  located,
  object,
  optional,
  record,
  required,
  text,
} from '../schema/index.ts';
import { type ModFile, type ModPackage, unwrap } from './mod-files.ts';

const MOD_ID = /^[a-z][a-z0-9]*$/;
const VERSION = /^\d+\.\d+\.\d+(?:-(?:dev|pre|rc)\.\d+)?$/;
const RESERVED_IDS = [BASE_DOMAIN, 'wildstead'];

export const modInfoSchema = object({
  type: required(
    choice(['theme', 'content', 'code']),
    'One of theme (looks and sounds only), content and code.',
  ),
  name: required(text, 'The name that players see.'),
  modId: optional(located(text), "Lower-case letters and digits. Default: the name's."),
  version: optional(located(text), 'Such as 1.2.0 or 1.2.0-rc.1.'),
  networkVersion: optional(text, 'The version that client and server must share. Default: the version.'),
  side: field(choice(['universal', 'server', 'client']), 'universal', 'Where the mod is needed.'),
  dependencies: field(
    record(located(text)),
    {},
    'Mod id to least version, or to a range such as ">=1.2 <2"; "" or "*" takes any.',
  ),
  optionalDependencies: field(
    record(located(text)),
    {},
    'Like dependencies, for mods that it can do without.',
  ),
  apiVersion: optional(located(integer), 'The least version of the code API that it needs.'),
  dependency: optional(located(record(text)), 'A common slip for dependencies. It has no effect.'),
  main: optional(text, 'The TypeScript entry of a code mod.'),
  description: field(text, '', 'One or two sentences.'),
  website: field(text, '', "The mod's home page."),
  authors: field(list(text), [], 'Who made it.'),
  contributors: field(list(text), [], 'Who helped.'),
  iconPath: field(text, 'modicon.png', "The icon, from the mod's root."),
  backgroundPaths: field(list(text), [], 'Pictures for the main menu.'),
  textureSize: field(integer, 32, 'Pixels a side of its block textures.'),
  requiredOnClient: field(boolean, true, 'Whether players need it to join a server that has it.'),
  requiredOnServer: field(boolean, true, 'Whether a server needs it for players who have it.'),
});

export type ModInfo = Omit<
  typeof modInfoSchema.defaults,
  'modId' | 'version' | 'dependencies' | 'dependency' | 'optionalDependencies' | 'apiVersion'
> & {
  /** Mod id to least version. */
  dependencies: Record<string, string>;
  optionalDependencies: Record<string, string>;
};

/** One entry for every folder or zip that was named, loaded or not. */
export interface Mod {
  /** The name of its folder or zip, if it has no usable `modinfo.json`. */
  id: string;
  version: string;
  path: string;
  loaded: boolean;
  info?: ModInfo;
  files: ModFile[];
}

/** A mod whose `modinfo.json` is sound. */
export interface Candidate {
  mod: Mod;
  info: ModInfo;
  place: Place;
  needs: { id: string; version: string; place: Place; isOptional: boolean }[];
}

export function idFromName(name: string): string | undefined {
  const id = name.replaceAll(/[^a-zA-Z0-9]/g, '').toLowerCase();
  return MOD_ID.test(id) ? id : undefined;
}

function describe(mod: Mod, file: ModFile, reporter: Reporter): Candidate | undefined {
  const root = new JsonFile(file, mod.id, reporter).read();
  const context: BindContext = {
    domain: mod.id,
    key: '',
    report: reporter.report,
  };
  const bound = root && modInfoSchema.bind(root.node, root.place, context);
  if (!root || !bound) return undefined;
  const say = (place: Place, severity: Fault['severity'], problem: string, remedy: string): undefined =>
    void reporter.report(place, { severity, code: 'invalid-modinfo', problem, remedy });

  const { modId, version, dependencies, dependency, optionalDependencies, apiVersion, ...rest } = bound;
  const id = modId?.value.toLowerCase() ?? idFromName(rest.name);
  const idPlace = modId?.place ?? root.place;
  const idRemedy = 'Set "modid" to lower-case letters and digits, starting with a letter.';
  mod.version = version?.value ?? '';
  if (id === undefined)
    return say(idPlace, 'error', `No mod id can be made from the name "${rest.name}".`, idRemedy);
  if (!MOD_ID.test(id)) return say(idPlace, 'error', `"${id}" is not a valid mod id.`, idRemedy);
  if (RESERVED_IDS.includes(id))
    return say(idPlace, 'error', `The mod id "${id}" is the game's own.`, 'Choose another.');
  mod.id = id;

  if (modId && modId.value !== id)
    say(idPlace, 'warning', `The mod id "${modId.value}" has capitals.`, `Write "${id}".`);
  if (dependency)
    say(dependency.place, 'warning', '"dependency" has no effect.', 'Did you mean "dependencies"?');
  if (version && !VERSION.test(version.value)) {
    say(
      version.place,
      'note',
      `The version "${version.value}" has an unusual form.`,
      'Write it like 1.2.0 or 1.2.0-rc.1.',
    );
  }
  if (apiVersion && apiVersion.value > API_VERSION) {
    const problem = `${rest.name} was skipped: it needs version ${apiVersion.value} of the mod API, and this game has ${API_VERSION}.`;
    return say(
      apiVersion.place,
      'error',
      problem,
      `Update the game, or use an older version of ${rest.name}.`,
    );
  }
  const needsOf = (written: typeof dependencies, isOptional: boolean): Candidate['needs'] =>
    Object.entries(written).map(([key, { value, place }]) => ({
      id: key.toLowerCase(),
      version: value,
      place,
      isOptional,
    }));
  const needs = [...needsOf(dependencies, false), ...needsOf(optionalDependencies, true)];
  const invalid = needs.find((need) => !MOD_ID.test(need.id));
  if (invalid)
    return say(
      invalid.place,
      'error',
      `"${invalid.id}" is not a valid mod id.`,
      'Use the "modid" of the mod that is needed.',
    );

  const versions = (isOptional: boolean): Record<string, string> =>
    Object.fromEntries(
      needs.filter((need) => need.isOptional === isOptional).map((need) => [need.id, need.version]),
    );
  mod.info = { ...rest, dependencies: versions(false), optionalDependencies: versions(true) };
  return { mod, info: mod.info, place: root.place, needs };
}

export function readMod(
  { path, fileName, files, faults }: ModPackage,
  reporter: Reporter,
): { mod: Mod; candidate?: Candidate } {
  const mod: Mod = { id: fileName, version: '', path, loaded: false, files: unwrap(files) };
  const file = mod.files.find((own) => own.path.toLowerCase() === 'modinfo.json');
  // Faults are filed under the mod's id, which only a first reading can tell.
  if (file) describe(mod, file, new Reporter());
  const errorsBefore = reporter.diagnostics.length;
  const candidate = file && describe(mod, file, reporter);
  for (const fault of faults) reporter.reportOn({ mod: mod.id }, fault);
  if (faults.some(({ severity }) => severity === 'error')) return { mod };

  if (!candidate && !reporter.diagnostics.slice(errorsBefore).some(({ severity }) => severity === 'error')) {
    reporter.reportOn(
      { mod: mod.id },
      {
        severity: 'error',
        code: 'missing-modinfo',
        problem: `${fileName} is not a mod: it has no modinfo.json that describes one.`,
        remedy:
          'Put one beside the assets folder, such as { "type": "content", "name": "My mod" }, one mod to a folder or zip.',
      },
    );
  }
  return { mod, candidate };
}
