import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ServerSideApi } from '../../../shared/api/mod.ts';
import { type Properties, type PropertyValues, readProperties } from '../../../shared/api/properties.ts';
import type { JsonObject } from '../../../shared/content/values.ts';
import { messageOf } from '../../../shared/errors.ts';
import { copyJsonObject } from '../../../shared/modding/plain-data.ts';
import { readJson5, replaceFile } from '../../text-files.ts';

/** A mod's file in `<data>/modconfig`. Without a data folder, as in `mod check`, it reads the defaults and writes nothing. */
export function configApi(
  dataDir: string | undefined,
  modId: string,
  warn: (line: string) => void,
): Pick<ServerSideApi, 'loadConfig' | 'storeConfig'> {
  const file = dataDir === undefined ? undefined : join(dataDir, 'modconfig', `${modId}.json`);
  let described: Properties = {};

  /** Undefined for a broken file, which is then never written over. */
  function read(): JsonObject | undefined {
    try {
      return copyJsonObject((file && readJson5(file)) ?? {});
    } catch (error) {
      warn(
        `${file} cannot be read: ${messageOf(error)} The defaults are used. Mend it, or delete it to start afresh.`,
      );
      return undefined;
    }
  }

  function write(values: JsonObject): void {
    if (!file) return;
    const lines = Object.entries(values).flatMap(([key, value]) => [
      ...(Object.hasOwn(described, key) ? [`  // ${described[key].description.replace(/\s+/g, ' ')}`] : []),
      `  ${JSON.stringify(key)}: ${JSON.stringify(value)},`,
    ]);
    replaceFile(file, ['{', ...lines, '}', ''].join('\n'));
  }

  return {
    loadConfig<Settings extends Properties>(settings: Settings) {
      described = { ...settings };
      const values = readProperties(described, read() ?? {}, modId, (problem) =>
        warn(`${file}: ${problem} Its default is used.`),
      );
      if (file && !existsSync(file)) write(copyJsonObject(values));
      return values as PropertyValues<Settings>;
    },
    storeConfig(values) {
      const stored = read();
      if (stored) write({ ...stored, ...copyJsonObject(values) });
    },
  };
}
