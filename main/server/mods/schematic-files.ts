import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError } from '../../../shared/api/command.ts';
import type { Schematics } from '../../../shared/api/volume.ts';
import type { Content } from '../../../shared/api/world.ts';
import { BASE_DOMAIN } from '../../../shared/content/codes.ts';
import { decodeText } from '../../../shared/content/decode-text.ts';
import { JsonSyntaxError, readJson } from '../../../shared/content/json/read-json.ts';
import { LIMITS, formatCount } from '../../../shared/content/limits.ts';
import type { Fault } from '../../../shared/content/schema/index.ts';
import { type Schematic, schematic } from '../../../shared/content/schematic.ts';
import { schematicOf, volumeOf } from '../../../shared/content/schematic-volumes.ts';
import { didYouMean } from '../../../shared/content/suggest.ts';
import type { Code } from '../../../shared/content/values.ts';
import { messageOf } from '../../../shared/errors.ts';
import { MOST_CELLS, cellDetails, checkVolume } from '../../../shared/modding/volume-checks.ts';
import { replaceFile } from '../../text-files.ts';

const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_ .-]{0,63}$/u;
/** Windows takes these for devices, whatever follows the dot. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const ENDING = /\.json$/i;
const MOST_UNKNOWN_CODES = 4096;

function refuse(file: string, problem: string, remedy = 'Export it again.'): never {
  throw new CommandError(`${file}: ${problem} ${remedy}`);
}

/** Any fault refuses the whole file: a list with one entry dropped would shift every block after it. */
export function parseSchematic(file: string, bytes: Uint8Array): Schematic {
  const report = (line: number, { severity, problem, remedy }: Fault): void => {
    if (severity === 'error')
      refuse(`${file}, line ${line}`, problem, typeof remedy === 'string' ? remedy : undefined);
  };
  try {
    const root = readJson(decodeText(bytes)) ?? refuse(file, 'The file is empty.');
    return (
      schematic.bind(root.node, root.place, { domain: BASE_DOMAIN, key: 'The file', report }) ??
      refuse(file, 'It is not a schematic.')
    );
  } catch (error) {
    if (error instanceof JsonSyntaxError) refuse(`${file}, line ${error.place}`, error.message, error.remedy);
    throw error;
  }
}

export function schematicFiles(
  dataDir: string,
  content: Content,
  addPlaceholders: (codes: Code[]) => void,
): Schematics {
  const folder = join(dataDir, 'schematics');
  const files = (): string[] =>
    existsSync(folder) ? readdirSync(folder).filter((file) => ENDING.test(file)) : [];
  const list = (): string[] =>
    files()
      .map((file) => file.replace(ENDING, ''))
      .sort();

  function fileOf(given: string): string {
    const name = String(given).replace(ENDING, '');
    if (!NAME.test(name) || DEVICE.test(name))
      throw new CommandError(`"${name}" cannot name a schematic. Use letters, digits, spaces and hyphens.`);
    return files().find((file) => file.toLowerCase() === `${name}.json`.toLowerCase()) ?? `${name}.json`;
  }

  function onDisk<Result>(file: string, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const { code } = error as { code?: string };
      return refuse(
        file,
        `The disk refused it (${code ?? messageOf(error)}).`,
        'Check that the schematics folder has room and may be used.',
      );
    }
  }

  return {
    list,
    read(name) {
      const file = fileOf(name);
      const path = join(folder, file);
      if (!existsSync(path))
        refuse(
          file,
          'There is no such file.',
          didYouMean(name, list()) ?? "Put it in the data folder's schematics.",
        );
      if (onDisk(file, () => statSync(path).size) > LIMITS.jsonBytes)
        refuse(file, `It is over the limit of ${LIMITS.jsonBytes / 2 ** 20} MiB.`, 'Export it in parts.');
      const read = parseSchematic(
        file,
        onDisk(file, () => readFileSync(path)),
      );
      if (read.size.x * read.size.y * read.size.z > MOST_CELLS)
        refuse(file, `It spans more than ${formatCount(MOST_CELLS)} blocks.`, 'Export it in parts.');
      if (read.details.some(({ value }) => !cellDetails.safeParse(value).success))
        refuse(file, 'What one of its blocks keeps is damaged.');

      const codes = [...new Set([...read.blocks, ...read.decor].map(({ code }) => code))];
      const unknown = codes
        .filter((code) => content.block(code)?.isPlaceholder ?? !content.block(code))
        .sort();
      if (unknown.length > MOST_UNKNOWN_CODES)
        refuse(
          file,
          `${unknown.length} of its blocks are unknown.`,
          'Install the mods that it was made with.',
        );
      if (unknown.some((code) => !content.block(code))) addPlaceholders(unknown);
      const notes =
        read.unread > 0
          ? [
              `The contents of ${read.unread} containers and entities are in Vintage Story's own form, and are left out.`,
            ]
          : [];
      return { volume: volumeOf(content, read), unknown, notes };
    },
    write(name, volume, options) {
      const file = fileOf(name);
      const path = join(folder, file);
      if (existsSync(path) && !options?.overwrite) refuse(file, 'It exists already.', 'Choose another name.');
      const text = JSON.stringify(schematicOf(content, checkVolume(content, volume)));
      if (text.length > LIMITS.jsonBytes)
        refuse(file, 'It would be too large to be read again.', 'Export it in parts.');
      onDisk(file, () => replaceFile(path, text));
    },
  };
}
