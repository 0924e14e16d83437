import { transform } from 'sucrase';
import { decodeText } from '../../../shared/content/decode-text.ts';
import type { Reporter } from '../../../shared/content/load/reporter.ts';
import type { Mod } from '../../../shared/content/mods/mod-info.ts';
import { messageOf } from '../../../shared/errors.ts';
import type { CompiledMod } from '../../../shared/modding/sandbox.ts';

const SOURCE = /^(?!assets\/|(.*\/)?node_modules\/).*(?<!\.d)\.[jt]s$/i;
const MAX_SOURCE_BYTES = 8 * 1024 * 1024;

/** Strips the types from a mod's code, keeping every line in its place. Undefined if that fails. */
export function compileMod({ id, info, files }: Mod, reporter: Reporter): CompiledMod | undefined {
  const fail = (file: string, line: number, code: string, problem: string, remedy: string): undefined =>
    void reporter.report(reporter.open({ mod: id, file }, line) + line, {
      severity: 'error',
      code,
      problem,
      remedy,
    });

  const sources = files.filter(({ path }) => SOURCE.test(path));
  const wanted = info?.main?.replaceAll('\\', '/').replace(/^\.\//, '').toLowerCase();
  const main = sources.find(({ path }) => path.toLowerCase() === wanted)?.path;
  if (!info || main === undefined) {
    return fail(
      'modinfo.json',
      0,
      'missing-main',
      `"main" names ${info?.main}, which is not a .ts or .js file of the mod.`,
      'Give its path from the folder of modinfo.json, outside assets.',
    );
  }
  if (sources.reduce((sum, file) => sum + file.size(), 0) > MAX_SOURCE_BYTES) {
    return fail(
      main,
      0,
      'limit',
      `The mod's code is larger than the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MiB.`,
      'Move data into assets.',
    );
  }

  const modules = sources.flatMap((file) => {
    try {
      const { code } = transform(decodeText(file.read()), {
        transforms: ['typescript', 'imports'],
        disableESTransforms: true,
      });
      return [[file.path, code] as const];
    } catch (error) {
      const line = (error as { loc?: { line: number } }).loc?.line ?? 0;
      return (
        fail(
          file.path,
          line,
          'code-syntax',
          `${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}.`,
          'Mend the syntax.',
        ) ?? []
      );
    }
  });
  const dependencies = Object.keys({ ...info.dependencies, ...info.optionalDependencies });
  return modules.length === sources.length
    ? { id, dependencies, main, modules: Object.fromEntries(modules) }
    : undefined;
}
