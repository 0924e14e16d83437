/** Told when a mod's code throws. The game goes on. */
export type FaultReporter = (modId: string, error: unknown) => void;

export interface ModFault {
  message: string;
  /** The innermost line of a sandboxed mod's code on the stack. */
  origin?: { modId: string; file: string; line: number };
  stack?: string;
}

/** What a mod's file is called in stack traces. */
export function sourceUrl(modId: string, file: string): string {
  return `mod://${modId}/${encodeURI(file).replaceAll('(', '%28').replaceAll(')', '%29')}`;
}

/** A mod can throw anything, even something that throws when it is looked at. */
export function faultOf(error: unknown): ModFault {
  try {
    const stack = error instanceof Error ? String(error.stack) : undefined;
    const frame = /mod:\/\/(\w+)\/([^\s:]+):(\d+)/.exec(stack ?? '');
    const origin = frame ? { modId: frame[1], file: decodeURI(frame[2]), line: Number(frame[3]) } : undefined;
    return { message: explained(String(error instanceof Error ? error.message : error)), origin, stack };
  } catch {
    return { message: 'It threw something that cannot be shown.' };
  }
}

/** The JavaScript engine's words for a change to something frozen do not say why it is frozen. */
function explained(message: string): string {
  const isFrozen =
    /read only property|not extensible|Cannot (redefine|delete|define) property|only a getter/.test(message);
  return isFrozen ? `${message}. Mods cannot alter built-in objects or the game's own.` : message;
}

export function describeFault(modId: string, { message, origin }: ModFault): string {
  const file = origin && (origin.modId === modId ? origin.file : `${origin.modId}/${origin.file}`);
  return `The mod "${modId}" failed${origin ? ` at ${file}:${origin.line}` : ''}: ${message}`;
}

const MAX_DISTINCT_FAULTS = 100;

/** Shows each fault once, so that a handler that fails every tick floods nothing. */
export function reportingOnce(show: (text: string, fault: ModFault) => void): FaultReporter {
  const seen = new Set<string>();
  return (modId, error) => {
    const fault = faultOf(error);
    const text = describeFault(modId, fault);
    if (seen.has(text) || seen.size === MAX_DISTINCT_FAULTS) return;
    seen.add(text);
    show(text, fault);
  };
}
