import { JsonFile } from '../load/read-file.ts';
import type { Reporter } from '../load/reporter.ts';
import { field, list, object, optional, required, text } from '../schema/index.ts';
import type { Mod } from './mod-info.ts';

export const worldConfigSchema = object({
  worldConfigAttributes: field(
    list(
      object({
        code: required(text, 'What the condition of a patch calls the setting.'),
        default: optional(text, 'Its value in a world that does not set it.'),
      }),
    ),
    [],
    'The world settings that the mod adds.',
  ),
});

/** The defaults of the settings in a mod's `worldconfig.json`. */
export function worldConfigDefaults({ id, files }: Mod, reporter: Reporter): [string, string][] {
  const file = files.find(({ path }) => path.toLowerCase() === 'worldconfig.json');
  const root = file && new JsonFile(file, id, reporter).read();
  const config =
    root &&
    worldConfigSchema.bind(root.node, root.place, {
      domain: id,
      key: '',
      report: reporter.report,
    });
  return (config?.worldConfigAttributes ?? []).flatMap(({ code, default: value }) =>
    value === undefined ? [] : [[code, value]],
  );
}
