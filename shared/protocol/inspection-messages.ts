import type { Diagnostic } from '../content/diagnostic.ts';
import type { Stack } from '../content/values.ts';
import type { MessageTable } from './endpoint.ts';
import { type Downloads, clientMessages, serverMessages } from './game-messages.ts';
import { z } from './zod.ts';

// Between the Mods screen and the process that loads a mod for it.

/** What a mod does to a file that is not its own. */
export interface FileChange {
  file: string;
  isReplaced: boolean;
  applied: number;
  failed: number;
}

/** Two mods bring one file or, with a `path`, set one value in it. Mods go by their names. */
export interface Collision {
  file: string;
  path?: string;
  other: string;
  winner: string;
}

export interface Inspection extends Pick<Downloads, 'registry' | 'assets'> {
  /** One entry for each type, with its first variant. */
  adds: { stack: Stack; name: string; variants: number }[];
  counts: { blocks: number; items: number; entities: number; recipes: number };
  changes: FileChange[];
  collisions: Collision[];
  diagnostics: Diagnostic[];
  hasCodeRun: boolean;
}

export const toInspector = { requestAssets: clientMessages.requestAssets } as const satisfies MessageTable;

export const fromInspector = {
  inspection: { id: 0, body: z.custom<Inspection>() },
  assets: serverMessages.assets,
} as const satisfies MessageTable;
