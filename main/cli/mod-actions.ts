import { BASE_DOMAIN, pathOf, toCode } from '../../shared/content/codes.ts';
import { formatDiagnostic } from '../../shared/content/diagnostic.ts';
import { schematic } from '../../shared/content/schematic.ts';
import { didYouMean } from '../../shared/content/suggest.ts';
import { type CheckReport, formatReport, reportOn, toJsonReport } from '../mods/check-report.ts';
import { Watchdog } from '../mods/code/watchdog.ts';
import type { Content } from '../mods/load-content.ts';
import { loadMods } from '../mods/load-mods.ts';
import { logToStderr } from '../server/log.ts';

const FAILED = 1;

/** With the mods' code, in the sandbox, up to where a world would start. */
async function load(modPaths: string[], thorough: boolean): Promise<Content> {
  const watchdog = new Watchdog(logToStderr);
  try {
    const { content, host } = await loadMods({ modPaths, thorough, watchdog, log: logToStderr });
    host.dispose();
    return content;
  } finally {
    await watchdog.close();
  }
}

export async function checkMods(modPaths: string[]): Promise<CheckReport> {
  const content = await load(modPaths, true);
  for (const name of content.assetIndex.listJson('worldgen/schematics/'))
    content.assets.bind(name, schematic);
  return reportOn(content);
}

export function hasErrors({ diagnostics }: CheckReport): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

export async function check(modPaths: string[], asJson: boolean): Promise<void> {
  const report = await checkMods(modPaths);
  console.log(asJson ? JSON.stringify(toJsonReport(report)) : formatReport(report));
  if (hasErrors(report)) process.exitCode = FAILED;
}

export async function show(written: string, modPaths: string[]): Promise<void> {
  const { registry, entities, diagnostics } = await load(modPaths, false);
  const types = [...registry.blocks, ...registry.items, ...entities];
  const code = toCode(written, BASE_DOMAIN);
  const namesakes = types.filter((type) => pathOf(type.code) === pathOf(code));
  const exact = namesakes.filter((type) => type.code === code);
  // Without a domain, the code may be a mod's.
  const [type, ...others] = exact.length > 0 || written.includes(':') ? exact : namesakes;
  if (type) {
    console.log(JSON.stringify(type, null, 2));
    for (const other of others) console.error(`There is also the ${other.kind} ${other.code}.`);
    return;
  }
  for (const diagnostic of diagnostics)
    if (diagnostic.severity === 'error') console.error(formatDiagnostic(diagnostic));
  const advice =
    (namesakes[0] && `Did you mean "${namesakes[0].code}"?`) ??
    didYouMean(
      code,
      types.map((known) => known.code),
    ) ??
    'Name the mod that has it after the code; "mod check --json" lists its codes.';
  console.error(`There is no block, item or entity ${code}. ${advice}`);
  process.exitCode = FAILED;
}
