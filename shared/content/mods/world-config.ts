import { type DeclaredSetting, SETTING_TYPES } from '../../protocol/world-settings.ts';
import { JsonFile } from '../load/read-file.ts';
import type { Reporter } from '../load/reporter.ts';
import {
  type Bound,
  boolean,
  choice,
  field,
  list,
  located,
  number,
  object,
  optional,
  record,
  required,
  text,
} from '../schema/index.ts';
import type { Mod } from './mod-info.ts';
import { settingValue, whatItTakes } from './setting-values.ts';

export const WORLD_CONFIG_FILE = 'worldconfig.json';

const attribute = object({
  code: required(text, 'What code, commands and the conditions of patches call the setting.'),
  dataType: field(choice(SETTING_TYPES), 'string', 'What it holds. A range is set with a slider.'),
  default: optional(text, 'Its value in a world that does not set it. Without one, the setting is left out.'),
  name: optional(text, 'What the screen for a new world calls it. By default, its code in words.'),
  description: field(text, '', 'A sentence on what it does.'),
  values: field(list(text), [], 'If there are any, it must be one of them.'),
  names: field(list(text), [], 'What the screen calls each of the values.'),
  min: optional(number, 'The least that a number can be.'),
  max: optional(number, 'The most that a number can be.'),
  onCustomizeScreen: field(boolean, true, 'Whether the screen for a new world offers it.'),
  onlyDuringWorldCreate: field(boolean, false, 'Whether /worldconfig refuses to change it.'),
});

export const worldConfigSchema = object({
  worldConfigAttributes: field(list(located(attribute)), [], 'The world settings that the mod adds.'),
  playStyles: field(
    list(
      object({
        code: required(text, '`survival` or `creative`.'),
        worldConfig: field(record(text), {}, 'The defaults of settings in such a world, by code.'),
      }),
    ),
    [],
    'The presets.',
  ),
});

function inWords(code: string): string {
  const words = code
    .replace(/(?<=[a-z\d])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/[-_]/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function read(
  { id, files }: Pick<Mod, 'id' | 'files'>,
  reporter: Reporter,
): Bound<typeof worldConfigSchema> | undefined {
  const file = files.find(({ path }) => path.toLowerCase() === WORLD_CONFIG_FILE);
  const root = file && new JsonFile(file, id, reporter).read();
  return (
    root && worldConfigSchema.bind(root.node, root.place, { domain: id, key: '', report: reporter.report })
  );
}

/** The settings in the mods' `worldconfig.json`. A later mod's declaration of a code replaces an earlier one. */
export function declaredSettings(
  mods: readonly Pick<Mod, 'id' | 'files'>[],
  reporter: Reporter,
): DeclaredSetting[] {
  const configs = mods.flatMap((mod) => read(mod, reporter) ?? []);
  const settings = new Map<string, DeclaredSetting>();
  for (const { value: written, place } of configs.flatMap((config) => config.worldConfigAttributes)) {
    const { code, name = inWords(code), values, names, default: given, ...rest } = written;
    if (given === undefined) continue;
    const limits = {
      ...rest,
      choices: values.map((value, index) => ({ value, name: names[index] ?? value })),
    };
    const value = settingValue(limits, given);
    if (value !== undefined) settings.set(code, { ...limits, code, name, default: value, presets: {} });
    else
      reporter.report(place, {
        severity: 'warning',
        code: 'invalid-value',
        problem: `The setting ${code} is left out, since its default cannot be "${given}".`,
        remedy: `Make it ${whatItTakes(limits)}.`,
      });
  }
  for (const { code: playstyle, worldConfig } of configs.flatMap((config) => config.playStyles)) {
    for (const [code, given] of Object.entries(worldConfig)) {
      const setting = settings.get(code);
      const value = setting && settingValue(setting, given);
      if (setting && value !== undefined) setting.presets = { ...setting.presets, [playstyle]: value };
    }
  }
  return [...settings.values()];
}
