import JSON5 from 'json5';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { decodeText } from '../shared/content/decode-text.ts';
import { messageOf } from '../shared/errors.ts';

// The small files in the data folder, which people also edit.

/** Throws a sentence that says where the fault is. */
export function parseJson5(text: string): unknown {
  try {
    return JSON5.parse(text);
  } catch (error) {
    const problem = messageOf(error)
      .replace(/^JSON5: /, '')
      .replace(/at (\d+):(\d+)$/, 'at line $1, column $2');
    const hint = /^invalid character '[“”„‘’]'/.test(problem) ? ' (use straight quotes)' : '';
    throw new SyntaxError(`${problem}${hint}.`, { cause: error });
  }
}

/** However it was saved. Undefined if there is no such file. */
export function readJson5(path: string): unknown {
  return existsSync(path) ? parseJson5(decodeText(readFileSync(path))) : undefined;
}

/** By rename, so that a crash or a power cut leaves the old file or the new one. A link stays a link. */
export function replaceFile(path: string, text: string, mode?: number): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const partial = `${target}.${process.pid}.partial`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(partial, text, { mode, flush: true });
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** For this user's eyes alone. */
export function writeSecret(path: string, text: string): void {
  replaceFile(path, text, 0o600);
}
