import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findRunaway } from '../../shared/modding/runaway.ts';
import type { Invitation, OpenPort } from '../../shared/protocol/calls/multiplayer-calls.ts';
import { Endpoint } from '../../shared/protocol/endpoint.ts';
import { type Opening, fromWorldProcess, toWorldProcess } from '../server/control-messages.ts';
import type { ProcessEnd, ShellProcess } from '../shell/shell.ts';

/** Far longer than any save takes: only a process that hangs is killed. */
export const STOP_TIMEOUT_MS = 30_000;
export const CANCELLED = 'Opening the world was cancelled.';

export interface WorldEvents {
  progress(stage: string, modId?: string): void;
  /** It ended after it was ready, without being asked to. */
  crashed(reason: string): void;
}

/** A world's server process, from its start to its end. */
export class RunningWorld {
  readonly #process: ShellProcess;
  readonly #control: Endpoint<typeof toWorldProcess, typeof fromWorldProcess>;
  readonly #crashLog: string;
  readonly #ready = Promise.withResolvers<undefined>();
  /** Resolves to what went wrong with a stop, if anything did. */
  readonly #ended: Promise<string | undefined>;
  #state: 'opening' | 'open' | 'stopping' | 'ended' = 'opening';
  #wasOpen = false;
  #invitation: PromiseWithResolvers<OpenPort> | undefined;
  #failure: string | undefined;
  #stopTimer: NodeJS.Timeout | undefined;

  constructor(process: ShellProcess, world: Opening, events: WorldEvents) {
    this.#process = process;
    this.#crashLog = join(world.dataDir, 'logs', 'last-crash.log');
    this.#control = new Endpoint(process.control, toWorldProcess, fromWorldProcess);
    this.#control.listen({
      handlers: {
        progress: ({ stage, modId }) => events.progress(stage, modId),
        ready: () => {
          this.#wasOpen = this.#state === 'opening';
          if (this.#wasOpen) this.#state = 'open';
          this.#ready.resolve(undefined);
        },
        failed: ({ reason }) => (this.#failure = reason),
        hosting: (port) => this.#invitation?.resolve(port),
        notHosting: ({ reason }) => this.#invitation?.reject(new Error(reason)),
      },
      failed: (error) => console.error(`The world's server said something unexpected. ${error.message}`),
      closed: () => {},
    });
    this.#control.send('open', world);
    this.#ended = process.ended.then((end) => this.#conclude(end, events));
  }

  get wasOpen(): boolean {
    return this.#wasOpen;
  }

  /** Resolves to the number of the page's game channel, once the world is ready for it. */
  async connectPage(): Promise<number> {
    await this.#ready.promise;
    if (this.#state !== 'open') throw new Error(this.#failure ?? CANCELLED);
    return this.#process.connectPage();
  }

  openToFriends(invitation: Invitation): Promise<OpenPort> {
    this.#control.send('host', invitation);
    return (this.#invitation = Promise.withResolvers()).promise;
  }

  /** Resolves once the process has ended, and rejects if it could not save. */
  async stop(): Promise<void> {
    if (this.#state === 'opening' || this.#state === 'open') {
      this.#state = 'stopping';
      this.#control.send('stop', null);
      this.#stopTimer = setTimeout(() => {
        this.#failure = "The world's server hung and had to be ended. The world is as it was last saved.";
        this.#process.kill();
      }, STOP_TIMEOUT_MS);
    }
    const problem = await this.#ended;
    if (problem !== undefined) throw new Error(problem);
  }

  #conclude(end: ProcessEnd, events: WorldEvents): string | undefined {
    const state = this.#state;
    this.#state = 'ended';
    clearTimeout(this.#stopTimer);
    // The page may see its channel close, and ask for a stop, before we hear of the crash behind it.
    const isUnasked = state !== 'stopping' || (end.status !== 0 && this.#failure === undefined);
    if (isUnasked) this.#failure ??= this.#explain(end);
    this.#ready.resolve(undefined);
    if (isUnasked && this.#wasOpen && this.#failure) events.crashed(this.#failure);
    return state === 'stopping' ? this.#failure : undefined;
  }

  #explain({ status, signal, output }: ProcessEnd): string {
    if (status === 0) return "The world's server saved and stopped.";
    const runaway = findRunaway(output);
    if (runaway) return runaway.sentence;
    const error = output.match(/^(?:\w*Error\b|FATAL ERROR).*$/gm)?.at(-1);
    const cause = error ?? (signal ? `signal ${signal}` : `exit status ${status}`);
    const details = output.trim() && this.#writeCrashLog(output) ? ` Its log is in ${this.#crashLog}.` : '';
    return `The world's server ended unexpectedly (${cause}).${details}`;
  }

  #writeCrashLog(output: string): boolean {
    try {
      mkdirSync(dirname(this.#crashLog), { recursive: true });
      writeFileSync(this.#crashLog, output);
      return true;
    } catch {
      return false;
    }
  }
}
