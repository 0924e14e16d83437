import type { Command } from 'commander';

// The work is imported only when it is run, so that other commands cost no time.
const actions = (): Promise<typeof import('./mod-actions.ts')> => import('./mod-actions.ts');

export function addModCommands(program: Command): void {
  const mod = program.command('mod').description('Helps to write mods.');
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
}
