import { type Diagnostic, formatDiagnostic, type Severity } from '../../shared/content/diagnostic.ts';
import { formatCount } from '../../shared/content/limits.ts';
import { BASE_MOD } from '../../shared/content/load/asset-index.ts';
import { CONTENT_FORMAT_VERSION } from '../../shared/content/mods/load-order.ts';
import type { Tally } from '../../shared/content/load/tally.ts';
import type { Code } from '../../shared/content/values.ts';
import type { Content } from './load-content.ts';

/** Scripts read this as JSON, so a key may be added but never changed. */
export interface CheckReport {
  mods: { id: string; version: string; loaded: boolean }[];
  blocks: Code[];
  items: Code[];
  entities: Code[];
  recipes: { loaded: number; dropped: number };
  patches: { applied: number; failed: number };
  diagnostics: Diagnostic[];
}

/** Least serious first, so that the errors end up next to the prompt. */
const SEVERITIES: Severity[] = ['note', 'warning', 'error'];

/** What the mods bring; with no mods, what the base game does. */
export function reportOn({ mods: named, registry, entities, tallies, diagnostics }: Content): CheckReport {
  const mods = named.length > 0 ? named : [{ id: BASE_MOD, version: CONTENT_FORMAT_VERSION, loaded: true }];
  const ids = new Set(mods.filter(({ loaded }) => loaded).map(({ id }) => id));
  const codesOf = (types: readonly { code: Code; modId: string }[]): Code[] =>
    types.filter(({ modId }) => ids.has(modId)).map(({ code }) => code);
  const total = (tally: Tally, outcome: 'succeeded' | 'failed'): number =>
    [...ids].reduce((sum, id) => sum + tally.of(id)[outcome], 0);
  return {
    mods: mods.map(({ id, version, loaded }) => ({ id, version, loaded })),
    blocks: codesOf(registry.blocks),
    items: codesOf(registry.items),
    entities: codesOf(entities),
    recipes: { loaded: total(tallies.recipes, 'succeeded'), dropped: total(tallies.recipes, 'failed') },
    patches: { applied: total(tallies.patches, 'succeeded'), failed: total(tallies.patches, 'failed') },
    // The base game is clean alone, so a warning in one of its files is a mod's doing.
    diagnostics: diagnostics.filter(
      ({ mod, severity }) => ids.has(mod) || mod !== BASE_MOD || severity !== 'note',
    ),
  };
}

export function toJsonReport(report: CheckReport): object {
  const diagnostics = report.diagnostics.map(({ problem, remedy, ...rest }) => ({
    ...rest,
    message: remedy ? `${problem} ${remedy}` : problem,
  }));
  return { ...report, diagnostics };
}

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

export function formatReport({
  mods,
  blocks,
  items,
  entities,
  recipes,
  patches,
  diagnostics,
}: CheckReport): string {
  const groups = SEVERITIES.map((severity) =>
    diagnostics.filter((diagnostic) => diagnostic.severity === severity),
  );
  const inFileOrder = (a: Diagnostic, b: Diagnostic): number =>
    a.mod.localeCompare(b.mod, 'en') ||
    (a.file ?? '').localeCompare(b.file ?? '', 'en') ||
    (a.line ?? 0) - (b.line ?? 0);
  const lines = [
    ...groups.flatMap((group) => group.toSorted(inFileOrder).map(formatDiagnostic)),
    ...(diagnostics.length > 0 ? [''] : []),
    ...mods.map(
      ({ id, version, loaded }) => `${`${id} ${version}`.trim()}: ${loaded ? 'loaded' : 'not loaded'}`,
    ),
    `${counted(blocks.length, 'block')}, ${counted(items.length, 'item')}, ${counted(entities.length, 'entity', 'entities')}, ` +
      `${counted(recipes.loaded, 'recipe')} (${recipes.dropped} dropped), ${counted(patches.applied, 'patch', 'patches')} (${patches.failed} failed)`,
    SEVERITIES.map((severity, i) => counted(groups[i].length, severity))
      .reverse()
      .join(', '),
  ];
  // Names come from mods, and must not steer the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}
