import type { SettingValue } from '../../api/calendar.ts';
import type { ChosenSettings, DeclaredSetting } from '../../protocol/world-settings.ts';
import { didYouMean } from '../suggest.ts';

type Limits = Pick<DeclaredSetting, 'dataType' | 'choices' | 'min' | 'max'>;

const isWhole = ({ dataType }: Limits): boolean => dataType.startsWith('int');
const isNumber = (setting: Limits): boolean => isWhole(setting) || setting.dataType.startsWith('double');

/** The value in the setting's own type. Undefined if it cannot be one. */
export function settingValue(setting: Limits, given: SettingValue): SettingValue | undefined {
  const { dataType, choices, min = -Infinity, max = Infinity } = setting;
  const written = String(given).trim();
  const text =
    choices.length > 0
      ? choices.find(({ value }) => value.toLowerCase() === written.toLowerCase())?.value
      : written;
  if (text === undefined) return undefined;
  if (dataType === 'bool')
    return /^(true|on|yes)$/i.test(text) || (/^(false|off|no)$/i.test(text) ? false : undefined);
  if (!isNumber(setting)) return text;
  const number = text === '' ? NaN : Number(text);
  const isFit = isWhole(setting) ? Number.isInteger(number) : Number.isFinite(number);
  return isFit && number >= min && number <= max ? number : undefined;
}

/** Such as "a whole number from 1 to 30". */
export function whatItTakes(setting: Limits): string {
  const { dataType, choices, min, max } = setting;
  if (choices.length > 0) return `one of ${choices.map(({ value }) => value).join(', ')}`;
  if (dataType === 'bool') return 'true or false';
  if (!isNumber(setting)) return 'any text';
  const range = [
    min !== undefined && ` from ${min}`,
    max !== undefined && ` ${min === undefined ? 'up ' : ''}to ${max}`,
  ];
  return `a ${isWhole(setting) ? 'whole ' : ''}number${range.filter(Boolean).join('')}`;
}

/** Codes match in any case. Throws a sentence fit for the player. */
export function findSetting(declared: readonly DeclaredSetting[], code: string): DeclaredSetting {
  const setting = declared.find((each) => each.code.toLowerCase() === code.toLowerCase());
  if (setting) return setting;
  const codes = declared.map((each) => each.code);
  throw new Error(
    `"${code}" is no world setting. ${didYouMean(code, codes) ?? `There are: ${codes.join(', ')}.`}`,
  );
}

/** In their own types, under their proper codes. Throws a sentence fit for the player. */
export function checkSettings(declared: readonly DeclaredSetting[], given: ChosenSettings): ChosenSettings {
  return Object.fromEntries(
    Object.entries(given).map(([code, written]) => {
      const setting = findSetting(declared, code);
      const value = settingValue(setting, written);
      if (value === undefined)
        throw new Error(`${setting.code} cannot be "${written}". It takes ${whatItTakes(setting)}.`);
      return [setting.code, value];
    }),
  );
}

/** Every declared setting. A chosen value that its mod no longer allows gives way to the default. */
export function settingsFor(
  declared: readonly DeclaredSetting[],
  playstyle: string,
  chosen: Readonly<ChosenSettings>,
): ChosenSettings {
  return Object.fromEntries(
    declared.map((setting) => [
      setting.code,
      (Object.hasOwn(chosen, setting.code) ? settingValue(setting, chosen[setting.code]) : undefined) ??
        setting.presets[playstyle] ??
        setting.default,
    ]),
  );
}
