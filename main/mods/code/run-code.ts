import type { Reporter } from '../../../shared/content/load/reporter.ts';
import type { Mod } from '../../../shared/content/mods/mod-info.ts';
import type { FaultReporter } from '../../../shared/modding/faults.ts';
import type { ModCode } from '../../../shared/modding/mod-host.ts';
import { frozen } from '../../../shared/modding/plain-data.ts';
import { type CompiledMod, evaluateMod, lockDown } from '../../../shared/modding/sandbox.ts';
import type { Downloads } from '../../../shared/protocol/game-messages.ts';
import { hashOf } from '../content-hash.ts';
import { compileMod } from './compile.ts';
import { guardLoops } from './guard-loops.ts';
import type { Watchdog } from './watchdog.ts';

export interface SandboxedCode {
  mods: ModCode[];
  forClients: Downloads['code'];
  /** Puts plain data beyond the mods' power to change it. */
  protect(data: unknown): void;
}

export interface CodeSurroundings {
  reporter: Reporter;
  report: FaultReporter;
  log(line: string): void;
  watchdog: Watchdog;
}

/** Compiles the mods that have code, and evaluates each in the sandbox. One that fails is left out. */
export function runCode(
  mods: readonly Mod[],
  { reporter, report, log, watchdog }: CodeSurroundings,
): SandboxedCode {
  lockDown();
  const result: SandboxedCode = { mods: [], forClients: [], protect: frozen };
  for (const mod of mods) {
    const compiled = compileMod(mod, reporter);
    // No mod can hold its own hash, so none can declare a harmless function of this name.
    const guardName = `guard_${hashOf(JSON.stringify(compiled ?? null))}`;
    const guarded = compiled && withGuards(compiled, guardName, reporter);
    if (!compiled || !guarded) continue;
    try {
      watchdog.running(mod.id);
      // A client's mod too, so that a check or a reload finds what would fail there.
      watchdog.bounded(() => {
        const code = evaluateMod(compiled, log);
        if (mod.info?.side !== 'client') result.mods.push(code);
      });
      if (mod.info?.side !== 'server')
        result.forClients.push({
          ...guarded,
          guardName,
          name: mod.info?.name ?? mod.id,
          version: mod.version,
        });
    } catch (error) {
      report(mod.id, error);
    } finally {
      watchdog.running(undefined);
    }
  }
  return result;
}

/** Its parser is stricter than the compiler's, so it finds further mistakes, with their lines. */
function withGuards(mod: CompiledMod, guardName: string, reporter: Reporter): CompiledMod | undefined {
  const modules: Record<string, string> = {};
  for (const [file, code] of Object.entries(mod.modules)) {
    try {
      modules[file] = guardLoops(code, guardName);
    } catch (error) {
      const { message, loc } = error as SyntaxError & { loc?: { line: number } };
      const line = loc?.line ?? 0;
      const problem = `${message.replace(/ \(\d+:\d+\)$/, '')}.`;
      reporter.report(reporter.open({ mod: mod.id, file }, line) + line, {
        severity: 'error',
        code: 'code-syntax',
        problem,
        remedy: 'Mend the syntax.',
      });
      return undefined;
    }
  }
  return { ...mod, modules };
}
