import { resolve } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import packageInfo from '../../package.json' with { type: 'json' };
import { defaultDataDir } from '../launcher/data-dir.ts';
import type { MasterserverOptions } from '../masterserver/masterserver.ts';
import { UserError } from '../user-error.ts';
import { addModCommands } from './mod-commands.ts';
import type { ServeOptions } from './server-command.ts';

const EXIT = { failed: 1, wrongUsage: 2 };

const DEFAULT_MASTERSERVER_PORT = 47821;
const MAX_PREGEN_SIZE = 65_536;

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

function versionNumber(text: string): string {
  if (/^\d+\.\d+\.\d+(-[\w.]{1,30})?$/.test(text)) return text;
  throw new InvalidArgumentError('Give a version such as 1.2.3.');
}

function listAddress(text: string): string {
  if (text === '' || /^https?:$/.test(URL.parse(text)?.protocol ?? '')) return text;
  throw new InvalidArgumentError('Give an address that starts with http:// or https://.');
}

const program = new Command('wildstead')
  .description('Plays Wildstead, or runs one of the commands below.')
  .version(packageInfo.version)
  .exitOverride()
  .configureHelp({ showGlobalOptions: true })
  .option('--data <dir>', 'the folder that holds saves, mods, logs and settings', defaultDataDir())
  .addOption(
    new Option('--port <port>', 'the port to listen on; 0 picks a free one').argParser(
      wholeNumber(0, 65_535),
    ),
  )
  .option('--browser', 'play in the browser shell')
  .option('--no-open', "only print the browser shell's address");

const shared = (): { dataDir: string; port?: number } => {
  const { data, port } = program.opts<{ data: string; port?: number }>();
  return { dataDir: resolve(data), port };
};

// Each command is imported only when it is run, so that the others cost no time.
program.action(async ({ browser = false, open }: { browser?: boolean; open: boolean }) => {
  await (await import('./play.ts')).play({ ...shared(), browser, open });
});

program
  .command('server')
  .description('Runs a world, creating it if needed. Reads chat commands from stdin.')
  .requiredOption('--world <name>', 'the world to run')
  .option('--seed <seed>', 'the seed, if the world is new')
  .option('--host <host>', 'the address to listen on, in place of that in server.json')
  .option('--masterserver <url>', 'the list to appear in, in place of that in server.json', listAddress)
  .option('--json', 'print one JSON object per line')
  .action(async (options: Omit<ServeOptions, 'dataDir'>) => {
    await (await import('./server-command.ts')).serve({ ...options, ...shared() });
  });

program
  .command('masterserver')
  .description('Runs a server list.')
  .option('--host <host>', 'the address to listen on', '127.0.0.1')
  .option('--trust-proxy <ranges...>', 'believe X-Forwarded-For from these addresses or ranges')
  .option('--block <ranges...>', 'refuse these addresses or ranges')
  .option('--latest-version <version>', 'the version to announce, if not this one', versionNumber)
  .option('--json', 'print one JSON object when ready')
  .action(async (options: Omit<MasterserverOptions, 'dataDir'> & { json?: boolean }) => {
    const { dataDir, port = DEFAULT_MASTERSERVER_PORT } = shared();
    await (await import('./masterserver-command.ts')).serveList({ ...options, dataDir, port });
  });

const world = program.command('world').description('Looks after saved worlds.');
const worldCommands = (): Promise<typeof import('./world-commands.ts')> => import('./world-commands.ts');
world
  .command('check <name>')
  .description('Reads every record of a world, and reports damage.')
  .option('--repair', 'if it is damaged, copy what can be read into a new world')
  .action(async (name: string, options: { repair?: boolean }) =>
    (await worldCommands()).check(shared().dataDir, name, options),
  );
world
  .command('restore <name> [backup]')
  .description("Puts a backup in the world's place. Without one, it lists them, newest first.")
  .action(async (name: string, backup?: string) =>
    (await worldCommands()).restore(shared().dataDir, name, backup),
  );
world
  .command('export <name>')
  .description('Copies a world into one file, and prints its path.')
  .option('--out <file>', 'by default, in <data>/exports')
  .action(async (name: string, { out }: { out?: string }) =>
    (await worldCommands()).exportWorld(shared().dataDir, name, out),
  );
world
  .command('import <file>')
  .description('Adds an exported world, and prints the name that it got.')
  .action(async (file: string) => (await worldCommands()).importWorld(shared().dataDir, file));
world
  .command('backup <name>')
  .description('Copies a world into <data>/backups, also while it is being played.')
  .action(async (name: string) => (await worldCommands()).backUp(shared().dataDir, name));
world
  .command('purge <name>')
  .description('Backs a world up, then removes for good whatever belongs to mods that it no longer has.')
  .action(async (name: string) => (await worldCommands()).purge(shared().dataDir, name));
world
  .command('pregen <name>')
  .description('Generates, lights and saves the terrain around 0, 0, creating the world if needed.')
  .requiredOption('--size <blocks>', 'the side of the square', wholeNumber(1, MAX_PREGEN_SIZE))
  .option('--seed <seed>', 'the seed, if the world is new')
  .action(async (name: string, options: { size: number; seed?: string }) =>
    (await worldCommands()).pregen(shared().dataDir, name, options),
  );

addModCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.wrongUsage;
  } else {
    // The system's own errors name the path and the cause; anything else is a bug, and gets its stack.
    const speaksForItself = error instanceof UserError || (error instanceof Error && 'syscall' in error);
    console.error(speaksForItself ? error.message : error);
    process.exitCode = EXIT.failed;
  }
}
