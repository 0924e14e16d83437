import type { Command } from 'commander';
import { resolve } from 'node:path';

// The work is imported only when it is run, so that other commands cost no time.
const actions = (): Promise<typeof import('./mod-actions.ts')> => import('./mod-actions.ts');
const authoring = (): Promise<typeof import('./mod-authoring.ts')> => import('./mod-authoring.ts');
const switching = (): Promise<typeof import('./mod-switching.ts')> => import('./mod-switching.ts');

export function addModCommands(program: Command): void {
  const mod = program.command('mod').description('Helps to write mods, and turns them on and off.');
  const dataDir = (): string => resolve(program.opts<{ data: string }>().data);
  mod
    .command('check [path...]')
    .description(
      'Loads these mod folders or zips over the base game, and reports. With none, checks the base game.',
    )
    .option('--json', 'print one JSON object')
    .action(async (paths: string[], { json = false }: { json?: boolean }) =>
      (await actions()).check(paths, json),
    );
  mod
    .command('show <code> [path...]')
    .description('Prints a block, item or entity as resolved, as JSON.')
    .action(async (code: string, paths: string[]) => (await actions()).show(code, paths));
  mod
    .command('new <dir>')
    .description('Writes a small working mod, named after the folder.')
    .option('--code', 'with TypeScript, and the types that an editor needs')
    .action(async (dir: string, { code = false }: { code?: boolean }) =>
      (await authoring()).create(dir, code),
    );
  mod
    .command('pack <dir>')
    .description("Checks a mod's folder and, if it has no error, zips it.")
    .requiredOption('--out <file>', 'the zip to write')
    .option('--with <path...>', 'mods that it depends on, for the check')
    .action(async (dir: string, options: { out: string; with?: string[] }) =>
      (await authoring()).pack(dir, options.out, options.with ?? []),
    );
  mod
    .command('list')
    .description('Lists the mods in <data>/mods and the examples, and whether each is on.')
    .option('--json', 'print one JSON list')
    .action(async ({ json = false }: { json?: boolean }) => (await switching()).list(dataDir(), json));
  mod
    .command('enable <id>')
    .description('Turns a mod or an example on.')
    .action(async (id: string) => (await switching()).turn(dataDir(), id, true));
  mod
    .command('disable <id>')
    .description('Turns a mod off.')
    .action(async (id: string) => (await switching()).turn(dataDir(), id, false));
}
