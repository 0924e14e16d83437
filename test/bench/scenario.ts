import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { INSTALL_DIR } from '../../main/install-paths.ts';

export type Figures = Record<string, number>;

export interface Scenario {
  /** Figure name to what it measures, with its unit. */
  figures: Record<string, string>;
  ours(): Promise<Figures>;
  /** Resolves to undefined where the peer is not installed. */
  peer?(): Promise<Figures | undefined>;
  /** Why it cannot run here, if it cannot. */
  obstacle?(): string | undefined;
}

/** Material that is not part of the project: the peer's scripts and the corpus of real mods. */
export const SHARED_DIR = process.env.WILDSTEAD_SHARED ?? join(INSTALL_DIR, '..', 'shared');
export const CLI = join(INSTALL_DIR, 'dist', 'cli.js');

export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>) {
  const folder = mkdtempSync(join(tmpdir(), 'wildstead-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
