import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean } from '../../shared/content/suggest.ts';
import { messageOf } from '../../shared/errors.ts';
import { DEFAULT_PORT } from '../../shared/protocol/server-status.ts';
import { VIEW_DISTANCE, webAddress } from '../../shared/protocol/settings.ts';
import { gameMode } from '../../shared/protocol/world-listing.ts';
import { chosenSettings } from '../../shared/protocol/world-settings.ts';
import { z } from '../../shared/protocol/zod.ts';
import { interpretSettings, isRecord } from '../settings-values.ts';
import { readJson5, writeSecret } from '../text-files.ts';
import { UserError } from '../user-error.ts';

const DEFAULT_ROLES = {
  player: [],
  builder: ['creative', 'worldedit'],
  moderator: ['moderate'],
  admin: ['*'],
};

const schema = z.object({
  name: z.string().trim().min(1).max(80).default('A Wildstead server').describe('What server lists call it.'),
  description: z
    .string()
    .max(4000)
    .default('')
    .describe('Shown in the server browser. It may hold basic HTML: headings, lists, links.'),
  host: z
    .string()
    .default('')
    .describe('The address to listen on. "" is every one; "127.0.0.1" is this computer alone.'),
  port: z
    .int()
    .min(0)
    .max(65_535)
    .default(DEFAULT_PORT)
    .describe('A TCP port. Forward it in your router for players outside your network.'),
  password: z.string().max(200).default('').describe('"" lets anyone in.'),
  whitelist: z
    .boolean()
    .default(false)
    .describe('True lets in only admins and those named with /whitelist add.'),
  maxPlayers: z.int().min(1).max(1000).default(16).describe('Admins get in even when it is full.'),
  playstyle: gameMode.default('survival').describe('Of a new world: "survival" or "creative".'),
  worldSettings: chosenSettings
    .default({})
    .describe(
      'Of a new world, such as { "daysPerMonth": 9, "hunger": false }. /worldconfig lists and changes them.',
    ),
  masterserver: z
    .union([z.literal(''), webAddress])
    .default('')
    .describe('The list to appear in, such as "http://127.0.0.1:47821". "" is none.'),
  maxViewDistance: z
    .int()
    .min(VIEW_DISTANCE.min)
    .max(VIEW_DISTANCE.max)
    .default(256)
    .describe('In blocks. Memory for each player grows with its square.'),
  backupMinutes: z
    .number()
    .min(0)
    .max(20_160)
    .default(60)
    .describe('Between backups, which are skipped while nobody plays. 0 makes none.'),
  backupsKept: z.int().min(1).default(24).describe('Older scheduled backups are deleted.'),
  roles: z
    .record(z.string().regex(/^[a-z][\w-]*$/), z.array(z.string()))
    .default(DEFAULT_ROLES)
    .describe('Each role\'s privileges. "*" is all of them. Give one with /role.'),
  defaultRole: z.string().default('player').describe('The role of a newcomer.'),
});

export type ServerConfig = z.infer<typeof schema>;
export const DEFAULT_CONFIG: ServerConfig = schema.parse({});

export function configFile(dataDir: string): string {
  return join(dataDir, 'server.json');
}

/** Reads `<data>/server.json`, and writes it if it is not there. Any fault is refused: a slip could open a private server. */
export function loadServerConfig(dataDir: string): ServerConfig {
  const file = configFile(dataDir);
  if (!existsSync(file)) writeSecret(file, commentedDefaults());
  try {
    const values = readJson5(file);
    if (!isRecord(values)) throw new Error('It must hold one object, in { and }');
    const { settings, faults, unknown } = interpretSettings(schema, values);
    for (const key of Object.keys(unknown))
      faults.push(`"${key}" is no setting. ${didYouMean(key, Object.keys(schema.shape)) ?? 'Remove it'}`);
    if (!Object.hasOwn(settings.roles, settings.defaultRole))
      faults.push(`"defaultRole" is not among the "roles"`);
    if (faults.length > 0) throw new Error(faults.join('. '));
    return settings;
  } catch (error) {
    const problem = messageOf(error).replace(/[^?.]$/, '$&.');
    throw new UserError(`${file}: ${problem} Mend the file, or delete it to get a new one.`);
  }
}

function commentedDefaults(): string {
  const entries = Object.entries(schema.shape).map(
    ([key, { description }]) =>
      `  // ${description}\n  "${key}": ${JSON.stringify(DEFAULT_CONFIG[key as keyof ServerConfig])},\n`,
  );
  return `// Read when the server starts.\n{\n${entries.join('\n')}}\n`;
}
