import { signal } from '@preact/signals';
import { BUILT_IN_MODS } from '../../mods/index.ts';
import type { ClientEvents } from '../../shared/api/client-api.ts';
import type { HudElement } from '../../shared/api/widgets.ts';
import type { Registry } from '../../shared/content/registry.ts';
import { EventHub } from '../../shared/modding/event-hub.ts';
import { reportingOnce } from '../../shared/modding/faults.ts';
import { type ModCode, ModHost } from '../../shared/modding/mod-host.ts';
import { type ModMessage, ModMessages } from '../../shared/modding/mod-messages.ts';
import { frozen } from '../../shared/modding/plain-data.ts';
import { evaluateMod, lockDown } from '../../shared/modding/sandbox.ts';
import { Timers } from '../../shared/modding/timers.ts';
import type { WidgetView } from '../../shared/modding/widget-views.ts';
import type { Downloads } from '../../shared/protocol/game-messages.ts';
import { BehaviorRegistry } from '../../shared/rules/behavior-registry.ts';
import type { GameClient } from '../game/game-client.ts';
import { createClientApi } from './client-api.ts';
import type { ClientHandbook } from './client-handbook.ts';
import { LoopGuard } from './loop-guard.ts';
import { ModInput } from './mod-input.ts';

export interface HudView {
  anchor: HudElement['anchor'];
  widgets: WidgetView[];
}

/** All that one version of the mods has registered. A reload drops it whole. */
export class ModRun {
  readonly timers = new Timers();
  readonly messages = new ModMessages<undefined>();
  /** Each gives undefined if its mod failed. */
  readonly hudElements = new Set<() => HudView | undefined>();
  readonly zooms = new Map<string, number>();
  readonly host: ModHost;
  /** Messages wait here until the mods have started. */
  early: ModMessage[] | undefined = [];

  constructor(host: ModHost) {
    this.host = host;
  }
}

/** Runs the mods' client sides. */
export class ClientMods {
  readonly events = new EventHub<ClientEvents>();
  readonly input = new ModInput(this.events);
  readonly hud = signal<readonly HudView[]>([]);
  readonly #showError: (text: string) => void;
  readonly #guard: LoopGuard;
  #run: ModRun | undefined;

  constructor(showError: (text: string) => void, onRunaway: (sentence: string) => void) {
    this.#showError = showError;
    this.#guard = new LoopGuard(onRunaway);
  }

  get zoom(): number {
    return Math.max(1, ...(this.#run?.zooms.values() ?? []));
  }

  /** Drops the mods that were running, and takes these through their `start` phase. */
  load(mods: Downloads['code'], registry: Registry): BehaviorRegistry {
    this.#unload();
    const report = reportingOnce((text) => {
      console.warn(text);
      this.#showError(text);
    });
    const log = (line: string): void => console.info(line);
    if (mods.length > 0) {
      lockDown();
      frozen(registry.data);
    }
    const sandboxed = mods.flatMap((mod): ModCode[] => {
      try {
        return [evaluateMod(mod, log, { [mod.guardName]: this.#guard.guardFor(mod.id) })];
      } catch (error) {
        report(mod.id, error);
        return [];
      }
    });
    this.#run = new ModRun(
      new ModHost({ side: 'client', mods: [...BUILT_IN_MODS, ...sandboxed], log, report }),
    );
    return new BehaviorRegistry(this.#run.host);
  }

  start(client: GameClient, handbook: ClientHandbook): void {
    const run = this.#run;
    if (!run?.early) return;
    const { early } = run;
    run.early = undefined;
    client.handbook.value = handbook;
    run.host.run('startClient', (modId) => createClientApi(client, run, modId));
    for (const message of early) this.receive(message);
  }

  receive(message: ModMessage): void {
    if (this.#run?.early) this.#run.early.push(message);
    else this.#run?.messages.receive(message, undefined);
  }

  tick(): void {
    const run = this.#run;
    if (!run || run.early) return;
    this.input.tick();
    run.timers.tick();
    this.events.emit('tick', {});
    const hud = [...run.hudElements]
      .flatMap((draw) => draw() ?? [])
      .filter(({ widgets }) => widgets.length > 0);
    if (JSON.stringify(hud) !== JSON.stringify(this.hud.peek())) this.hud.value = hud;
  }

  update(seconds: number): void {
    if (!this.#run?.early) this.#run?.host.update(seconds);
  }

  takeTimes(): [modId: string, ms: number][] {
    const times = this.#run?.host.takeTimes() ?? [];
    this.#guard.noteBusiest(times.find(([modId]) => !BUILT_IN_MODS.some(({ id }) => id === modId))?.[0]);
    return times;
  }

  dispose(): void {
    this.#unload();
    this.#guard.dispose();
  }

  #unload(): void {
    this.#run?.host.dispose();
    this.#run = undefined;
    this.events.clear();
    this.input.hotkeys.value = [];
    this.hud.value = [];
  }
}
