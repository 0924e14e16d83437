import type { Diagnostic } from '../diagnostic.ts';
import type { Place } from '../json/nodes.ts';
import { formatCount } from '../limits.ts';
import type { Fault, WrittenQuery } from '../schema/index.ts';

export interface Origin {
  mod: string;
  file?: string;
}

const REPEATS_NAMED = 3;
/** For each code in a file; the last takes in the rest. What we lack, a file can ask for a thousand times over. */
const MOST_SHOWN = { error: 50, warning: 8, note: 3 };

interface Group {
  diagnostic: Diagnostic;
  problem: string;
  /** What tells the repeats apart: their subjects, or their lines. */
  repeats: Set<string>;
  count: number;
}

/** Turns faults into diagnostics, and folds repeats into the first of their kind. */
export class Reporter {
  /** Grows for as long as files are being read. */
  readonly diagnostics: Diagnostic[] = [];
  /** Those that are yet to be checked. */
  readonly queries = new Map<string, WrittenQuery>();
  readonly #files: { start: Place; origin: Origin }[] = [];
  readonly #groups = new Map<string, Group>();
  readonly #byKind = new Map<string, Group[]>();
  readonly #seen = new Set<string>();
  readonly #lastPatches = new Map<Origin, Place>();
  #nextPlace = 0;

  /** The place of a file as a whole. Its line n is that place plus n. */
  open(origin: Origin, mostLines = 0): Place {
    const start = this.#nextPlace;
    this.#files.push({ start, origin });
    this.#nextPlace += mostLines + 1;
    return start;
  }

  /** The file that holds `place` was sound as it shipped, so its errors are now this patch's to answer for. */
  blamePatch(place: Place, patch: Place): void {
    this.#lastPatches.set(this.#fileAt(place).origin, patch);
  }

  #fileAt(place: Place): { start: Place; origin: Origin } {
    let [low, high] = [0, this.#files.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#files[middle].start <= place) low = middle;
      else high = middle - 1;
    }
    return this.#files[low];
  }

  locate(place: Place): Origin & { line?: number } {
    const { start, origin } = this.#fileAt(place);
    return place > start ? { ...origin, line: place - start } : origin;
  }

  modAt(place: Place): string {
    return this.locate(place).mod;
  }

  readonly noteQuery = (query: WrittenQuery): void =>
    void this.queries.set(`${query.place} ${query.kind} ${query.text}`, query);

  reportOn(origin: Origin, fault: Fault): void {
    this.report(this.open(origin), fault);
  }

  readonly report = (place: Place, fault: Fault): void => {
    const { origin } = this.#fileAt(place);
    const patch = fault.severity === 'error' ? this.#lastPatches.get(origin) : undefined;
    if (patch === undefined) return this.#add(place, fault);
    const problem = `The patch spoils ${origin.file}. ${fault.problem}`;
    this.#add(patch, { ...fault, severity: 'warning', problem });
  };

  #add(place: Place, { severity, code, problem, remedy, subject }: Fault): void {
    if (this.#seen.size === this.#seen.add(`${place} ${problem}`).size) return;
    const where = this.locate(place);
    const kind = `${severity} ${code} ${where.mod} ${where.file}`;
    const [sameProblem, sameLine] = [`${kind} "${problem}`, `${kind} ${where.line}`];
    const ofKind = this.#byKind.get(kind) ?? [];
    const twin = this.#groups.get(sameProblem);
    const group =
      twin ?? (subject ? this.#groups.get(sameLine) : undefined) ?? ofKind.at(MOST_SHOWN[severity] - 1);
    if (group) return addRepeat(group, twin || !subject ? `line ${where.line}` : subject);

    const advice = typeof remedy === 'function' ? remedy() : remedy;
    const diagnostic: Diagnostic = { severity, code, ...where, problem, ...(advice && { remedy: advice }) };
    const created = { diagnostic, problem, repeats: new Set<string>(), count: 1 };
    this.diagnostics.push(diagnostic);
    this.#groups.set(sameProblem, created);
    if (subject) this.#groups.set(sameLine, created);
    this.#byKind.set(kind, [...ofKind, created]);
  }
}

function addRepeat(group: Group, name: string): void {
  group.diagnostic.count = ++group.count;
  if (group.repeats.size < REPEATS_NAMED) group.repeats.add(name);
  const unnamed = group.count - 1 - group.repeats.size;
  const rest = unnamed > 0 ? ` and ${formatCount(unnamed)} more` : '';
  group.diagnostic.problem = `${group.problem} Likewise ${[...group.repeats].join(', ')}${rest}.`;
}
