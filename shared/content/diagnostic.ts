/** `error`: the mod's own fault. `warning`: it relies on something we lack, or is suspect. */
export type Severity = 'error' | 'warning' | 'note';

export interface Diagnostic {
  severity: Severity;
  /** A stable name for the kind of fault, such as `json-syntax`. */
  code: string;
  mod: string;
  /** From the mod's root, such as `assets/game/blocktypes/rock.json`. */
  file?: string;
  line?: number;
  problem: string;
  remedy?: string;
  /** Set when this stands for several faults of one kind; the problem then names the others. */
  count?: number;
}

export function formatDiagnostic({ severity, mod, file, line, problem, remedy }: Diagnostic): string {
  const place = [file, line].filter((part) => part !== undefined).join(':');
  return `${severity}: ${mod}${place && `, ${place}`}: ${problem}${remedy ? ` ${remedy}` : ''}`;
}
