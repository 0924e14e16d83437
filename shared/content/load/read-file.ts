import { decodeText } from '../decode-text.ts';
import type { Place, Placed } from '../json/nodes.ts';
import { JsonSyntaxError, readJson } from '../json/read-json.ts';
import { LIMITS } from '../limits.ts';
import type { ModFile } from '../mods/mod-files.ts';
import type { Fault } from '../schema/index.ts';
import type { Reporter } from './reporter.ts';

const LOST_LETTER = '\ufffd';

export function unreadable(error: unknown): Fault {
  const problem = `It cannot be read: ${error instanceof Error ? error.message : String(error)}.`;
  return {
    severity: 'error',
    code: 'unreadable',
    problem,
    remedy: 'Check that it is whole and may be read, or download it again.',
  };
}

/** A JSON file of one mod. Reading it twice gives the same places, so no fault is reported twice. */
export class JsonFile {
  readonly #file: ModFile;
  readonly #mod: string;
  readonly #reporter: Reporter;
  #start: Place | undefined;
  #outcome: 'empty' | 'broken' | undefined;

  constructor(file: ModFile, mod: string, reporter: Reporter) {
    this.#file = file;
    this.#mod = mod;
    this.#reporter = reporter;
  }

  /** Known once it has been read. An empty file is not broken: that is how mods switch a file off. */
  get isBroken(): boolean {
    return this.#outcome === 'broken';
  }

  read(): Placed | undefined {
    if (this.#outcome) return undefined;
    const origin = { mod: this.#mod, file: this.#file.path };
    try {
      if (this.#file.size() > LIMITS.jsonBytes) {
        const problem = `The file is over the limit of ${LIMITS.jsonBytes / 2 ** 20} MiB for JSON.`;
        this.#reporter.reportOn(origin, {
          severity: 'error',
          code: 'limit-exceeded',
          problem,
          remedy: 'Split it.',
        });
      } else {
        const text = decodeText(this.#file.read());
        this.#start ??= this.#reporter.open(origin, text.length + 1);
        this.#warnOfLostLetters(text, this.#start);
        const root = readJson(text, this.#start + 1);
        if (root) return root;
        this.#outcome = 'empty';
        const problem = 'The file holds no value, and is skipped.';
        this.#reporter.report(this.#start, {
          severity: 'warning',
          code: 'empty-file',
          problem,
          remedy: 'Fill it in or delete it.',
        });
      }
    } catch (error) {
      if (error instanceof JsonSyntaxError) {
        this.#reporter.report(error.place, {
          severity: 'error',
          code: error.code,
          problem: error.message,
          remedy: error.remedy,
        });
      } else this.#reporter.reportOn(origin, unreadable(error));
    }
    this.#outcome ??= 'broken';
    return undefined;
  }

  #warnOfLostLetters(text: string, start: Place): void {
    const at = text.indexOf(LOST_LETTER);
    if (at < 0) return;
    this.#reporter.report(start + text.slice(0, at).split(/\r\n?|\n/).length, {
      severity: 'warning',
      code: 'bad-encoding',
      problem: `Some letters cannot be read, and show as ${LOST_LETTER}.`,
      remedy: 'Type them again, and save the file as UTF-8.',
    });
  }
}
