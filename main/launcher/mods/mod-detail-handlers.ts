import { join } from 'node:path';
import { affectedBy } from '../../../shared/content/mods/mod-relations.ts';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import { modDetailCalls } from '../../../shared/protocol/calls/mod-detail-calls.ts';
import { Endpoint } from '../../../shared/protocol/endpoint.ts';
import { entryPath } from '../../install-paths.ts';
import { zipMod } from '../../mods/authoring/zip-mod.ts';
import { freePath, safeFileName } from '../../mods/free-path.ts';
import { toInspectorProcess } from '../../mods/inspection/inspector-messages.ts';
import type { ShellProcess } from '../../shell/shell.ts';
import { UserError } from '../../user-error.ts';
import type { CallHandlers } from '../page-link.ts';
import type { LauncherParts } from './launcher-parts.ts';

export function modDetailHandlers({
  library,
  shell,
  dataDir,
}: LauncherParts): Pick<CallHandlers, keyof typeof modDetailCalls> {
  let inspector: ShellProcess | undefined;

  async function find(key: string): Promise<{ mod: InstalledMod; installed: InstalledMod[] }> {
    const installed = await library.list();
    const mod = installed.find((listed) => listed.key === key);
    if (!mod) throw new UserError(`${key} is no longer there.`);
    return { mod, installed };
  }

  return {
    async inspectMod({ key, runsCode }) {
      const { mod, installed } = await find(key);
      // As if it were switched on with what it needs, in the place of any other copy.
      const company = [
        ...installed.filter(({ isEnabled }) => isEnabled),
        ...affectedBy(mod, true, installed),
      ];
      inspector?.kill();
      inspector = shell.startProcess(entryPath('inspector-process'));
      new Endpoint(inspector.control, toInspectorProcess, {}).send('inspect', {
        modId: mod.id,
        modPaths: library.pathsOf([mod, ...company.filter(({ id }) => id !== mod.id)]),
        trusted: [...library.switches.trusted(), ...(runsCode ? [mod.id] : [])],
      });
      return { channel: inspector.connectPage() };
    },

    async packMod({ key }) {
      const { id, version } = (await find(key)).mod;
      const zip = freePath(join(dataDir, 'exports'), `${safeFileName(`${id}_${version}`)}.zip`);
      zipMod(library.pathOf(key), zip);
      return zip;
    },
  };
}
