import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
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

const PEER_NOT_INSTALLED = 2;

/** Runs a script of `peers/`. Resolves to undefined where it, or Luanti, is absent. */
export async function runPeer(name: string): Promise<Figures | undefined> {
  const script = join(SHARED_DIR, 'peers', name);
  if (!existsSync(script)) return undefined;
  try {
    return JSON.parse((await promisify(execFile)('bash', [script])).stdout);
  } catch (error) {
    if (error.code === PEER_NOT_INSTALLED || error.code === 'ENOENT') return undefined;
    throw error;
  }
}

export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>) {
  const folder = mkdtempSync(join(tmpdir(), 'wildstead-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
