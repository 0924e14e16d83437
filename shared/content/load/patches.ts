import { BASE_DOMAIN, domainOf } from '../codes.ts';
import { ListNode, type Place } from '../json/nodes.ts';
import { type Allowance, PATCH_OPS, PatchFailure } from '../json/patch-document.ts';
import { LIMITS } from '../limits.ts';
import {
  boolean,
  type Bound,
  choice,
  type Fault,
  field,
  list,
  located,
  object,
  optional,
  reference,
  required,
  text,
  unbound,
} from '../schema/index.ts';
import { type Asset, type AssetIndex, BASE_MOD } from './asset-index.ts';
import { categoryOf, SERVER_CATEGORIES } from './asset-paths.ts';
import { Tally } from './tally.ts';

export const patchSchema = object(
  {
    file: optional(reference, 'The asset to change; a last * takes every asset that starts so.'),
    op: field(choice(PATCH_OPS), 'add', 'What to do.'),
    path: optional(text, 'Where in the file, such as /drops/-. Keys are case-sensitive.'),
    fromPath: optional(text, 'The source of a copy or move.'),
    value: optional(unbound, 'What to add, or to replace with.'),
    enabled: field(boolean, true, 'False skips the patch.'),
    side: field(choice(['universal', 'server', 'client']), 'universal', 'Where it applies.', ['sideType']),
    dependsOn: field(
      list(
        object({
          modId: required(text, 'A mod id.'),
          invert: field(boolean, false, 'True requires its absence.'),
        }),
      ),
      [],
      'Mods that must be loaded.',
    ),
    condition: optional(
      object({
        when: required(text, 'A world setting; without it the patch is skipped.'),
        isValue: field(text, '', 'What the setting must be.'),
        useValue: field(boolean, false, 'True makes the setting the value.'),
      }),
      'A world setting that decides.',
    ),
  },
  ['comment'],
);

type Patch = Bound<typeof patchSchema>;

export interface PatchSurroundings {
  modIds: ReadonlySet<string>;
  /** Mods that were written for our base files, and so may address their lists by index. */
  nativeMods: ReadonlySet<string>;
  worldConfig: ReadonlyMap<string, string | number | boolean>;
}

function isWanted(
  { enabled, dependsOn, condition, side, file }: Patch,
  { modIds, worldConfig }: PatchSurroundings,
): boolean {
  const setting = condition && worldConfig.get(condition.when);
  if (
    condition &&
    (setting === undefined ||
      !(condition.useValue || String(setting).toLowerCase() === condition.isValue.toLowerCase()))
  ) {
    return false;
  }
  // Both sides share one set of assets here, so a patch applies if its side is the one that uses the file.
  const category = categoryOf(file ?? '');
  if (side === 'client' ? SERVER_CATEGORIES.includes(category) : side === 'server' && category === 'shapes')
    return false;
  return enabled && dependsOn.every(({ modId, invert }) => modIds.has(modId.toLowerCase()) !== invert);
}

function incompleteness({ op, file, path, fromPath, value }: Patch): Fault | undefined {
  const takesFromPath = op === 'copy' || op === 'move';
  const needed = {
    file,
    path,
    fromPath: takesFromPath ? fromPath : '',
    value: takesFromPath || op === 'remove' ? '' : value,
  };
  const lacking = Object.entries(needed).find(([, given]) => given === undefined)?.[0];
  const fault = (problem: string, remedy: string): Fault => ({
    severity: 'error',
    code: 'invalid-patch',
    problem,
    remedy,
  });
  if (lacking) return fault(`This ${op} patch has no "${lacking}".`, 'Add it.');
  if (op === 'addeach' && !(value?.node instanceof ListNode))
    return fault('The value of an addeach patch must be a list.', 'Put it in [ ], or use "add".');
  return undefined;
}

/** One patch's attempt on one file. */
export interface PatchRecord extends Pick<Patch, 'op'> {
  mod: string;
  file: string;
  path: string;
  isApplied: boolean;
}

class Patcher {
  readonly log: PatchRecord[] = [];
  readonly #assets: AssetIndex;
  readonly #surroundings: PatchSurroundings;
  readonly #allowances = new Map<string, Allowance>();

  constructor(assets: AssetIndex, surroundings: PatchSurroundings) {
    this.#assets = assets;
    this.#surroundings = surroundings;
  }

  apply(written: Patch, place: Place, mod: string): boolean {
    const setting = written.condition?.useValue
      ? this.#surroundings.worldConfig.get(written.condition.when)
      : undefined;
    const patch = setting === undefined ? written : { ...written, value: { node: setting, place } };
    const incomplete = incompleteness(patch);
    const faults = incomplete
      ? [incomplete]
      : this.#targetsOf(patch.file ?? '').flatMap((file) => {
          const fault = this.#applyTo(file, patch, place, mod);
          this.log.push({ mod, file, op: patch.op, path: patch.path ?? '', isApplied: !fault });
          return fault ?? [];
        });
    for (const fault of faults) this.#assets.reporter.report(place, fault);
    return faults.length === 0;
  }

  /** A value that is written out and used once is already bounded by the size of its file. */
  #allowanceFor({ op, file }: Patch, mod: string): Allowance | undefined {
    if (op !== 'copy' && op !== 'move' && !file?.endsWith('*')) return undefined;
    const allowance = this.#allowances.get(mod) ?? { values: LIMITS.valuesCopiedByPatches };
    this.#allowances.set(mod, allowance);
    return allowance;
  }

  #targetsOf(file: string): string[] {
    if (!file.endsWith('*')) return [file.endsWith('.json') ? file : `${file}.json`];
    const names = this.#assets.names.withPrefix(file.slice(0, -1)).filter((name) => name.endsWith('.json'));
    return names.length > 0 ? names : [file];
  }

  #applyTo(name: string, patch: Patch, place: Place, mod: string): Fault | undefined {
    const assets = this.#assets;
    const { op, path = '', fromPath = '' } = patch;
    const target = assets.openForPatching(name);
    if (!target) {
      return {
        severity: assets.severityOfMissing(name, place),
        code: 'patch-target-missing',
        problem: `The patch is skipped: ${assets.get(name) ? `${name} cannot be read` : `there is no file ${name}`}.`,
        remedy: () =>
          assets.get(name) ? 'Mend that file first.' : assets.adviceForMissing(name, assets.names),
        subject: name,
      };
    }
    const takesAway = op === 'move' ? fromPath : op === 'replace' || op === 'remove' ? path : '';
    const expectsOtherLists =
      target.mod === BASE_MOD && mod !== BASE_MOD && !this.#surroundings.nativeMods.has(mod);
    if (expectsOtherLists && target.document.usesIndex(takesAway)) {
      return {
        severity: 'warning',
        code: 'patch-by-index',
        problem: `The patch is skipped: it would ${op} ${takesAway} of ${name}, whose lists differ from Vintage Story's.`,
        remedy: 'If it was written for this game, add "wildstead" to the dependencies in modinfo.json.',
        subject: `${takesAway} of ${name}`,
      };
    }
    try {
      target.document.apply(
        { op, path, fromPath, value: patch.value, appendsPastEnd: expectsOtherLists },
        this.#allowanceFor(patch, mod),
      );
      if (assets.reporter.modAt(target.place) === BASE_MOD && mod !== BASE_MOD)
        assets.reporter.blamePatch(target.place, place);
      return undefined;
    } catch (error) {
      if (!(error instanceof PatchFailure)) throw error;
      const isOwnFault =
        error.isOverLimit ||
        target.mod === mod ||
        (target.mod === BASE_MOD && this.#surroundings.nativeMods.has(mod));
      return {
        severity: isOwnFault ? 'error' : 'warning',
        code: error.isOverLimit ? 'limit-exceeded' : 'patch-failed',
        problem: `Cannot ${op} ${error.isOverLimit ? 'in' : `at ${path} of`} ${name}: ${error.message}.`,
        remedy:
          error.remedy ??
          'Compare the path with that file: keys are case-sensitive, and parents are not created.',
        subject: `${path} of ${name}`,
      };
    }
  }
}

/** Mods that each put a patch file of one name into `game` mean to add to it, not to override one another. */
function isInEffect(asset: Asset, assets: AssetIndex): boolean {
  return domainOf(asset.name) === BASE_DOMAIN || assets.get(asset.name) === asset;
}

export function applyPatches(
  assets: AssetIndex,
  surroundings: PatchSurroundings,
  onMod: (mod: string) => void,
): { tally: Tally; log: PatchRecord[] } {
  const tally = new Tally();
  const patcher = new Patcher(assets, surroundings);
  const schema = list(located(patchSchema));
  for (const { name, mod, json } of assets.layers('patches/').filter((asset) => isInEffect(asset, assets))) {
    onMod(mod);
    // Read as written, since patching a patch does nothing.
    const root = json.read();
    if (!root) continue;
    // Patches build on one another, so a file that is not understood in full is not applied in part.
    let isUnderstood = true;
    const report = (place: Place, fault: Fault): void => {
      const isError = fault.severity === 'error';
      isUnderstood &&= !isError;
      assets.reporter.report(
        place,
        isError ? { ...fault, problem: `${fault.problem} No patch of this file is applied.` } : fault,
      );
    };
    for (const { value, place } of schema.bind(root.node, root.place, {
      ...assets.contextFor(name),
      report,
    }) ?? []) {
      if (isWanted(value, surroundings)) tally.count(mod, isUnderstood && patcher.apply(value, place, mod));
    }
  }
  return { tally, log: patcher.log };
}
