import { homedir, release } from 'node:os';
import manifest from '../../package.json' with { type: 'json' };
import type { InstalledMod } from '../../shared/protocol/calls/mod-calls.ts';
import { INSTALL_DIR } from '../install-paths.ts';

/** Also as they stand in a file's URL, and with either kind of slash. */
function spellingsOf(path: string): string[] {
  const forward = path.replaceAll('\\', '/');
  return path.length > 1 ? [path, forward, encodeURI(forward)] : [];
}

/** What a player can hand to whoever helps them. It holds no path that tells who they are. */
export function supportReport(reason: string, dataDir: string, mods: readonly InstalledMod[]): string {
  const { node, electron } = process.versions;
  const enabled = mods.filter(({ isEnabled }) => isEnabled);
  const text = [
    `Wildstead ${manifest.version}`,
    `${process.platform} ${release()} ${process.arch}, Node ${node}, ${electron ? `Electron ${electron}` : 'browser shell'}`,
    `Mods: ${enabled.map(({ id, version, status }) => `${id} ${version} (${status})`).join(', ') || 'none'}`,
    '',
    reason,
  ].join('\n');
  const places = Object.entries({ '<data>': dataDir, '<game>': INSTALL_DIR, '<home>': homedir() });
  return places
    .flatMap(([label, path]) => spellingsOf(path.replace(/[\\/]$/, '')).map((spelling) => [label, spelling]))
    .sort((a, b) => b[1].length - a[1].length)
    .reduce((scrubbed, [label, spelling]) => scrubbed.replaceAll(spelling, label), text);
}
