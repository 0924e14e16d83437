import { type ArgumentContext, type Command, CommandError } from '../../../shared/api/command.ts';
import type { Player } from '../../../shared/api/player.ts';
import { didYouMean } from '../../../shared/content/suggest.ts';
import { describeFault, faultOf } from '../../../shared/modding/faults.ts';
import type { ModHost } from '../../../shared/modding/mod-host.ts';

export interface CommandAnswer {
  ok: boolean;
  text: string;
}

/** A command whose mod's code is called only through the host. The console has no player. */
interface Entry {
  words: string[];
  usage: string;
  description: string;
  privilege: string | undefined;
  run(words: string[], player: Player | undefined): Promise<CommandAnswer>;
  suggest(wordIndex: number, player: Player | undefined): string[];
}

const MAX_COMPLETIONS = 50;

/** Parses, runs and completes the commands of the engine and the mods. */
export class CommandTable {
  readonly #entries = new Map<string, Entry>();
  readonly #contextOf: (player: Player | undefined) => ArgumentContext;

  constructor(contextOf: (player: Player | undefined) => ArgumentContext) {
    this.#contextOf = contextOf;
  }

  register(host: ModHost, modId: string, command: Command): void {
    const words = String(command.name).trim().toLowerCase().split(/\s+/);
    const name = words.join(' ');
    if (this.#entries.has(name)) throw new Error(`There is already a command /${name}. Choose another name.`);
    const all = Object.entries(command.arguments ?? {});
    const usage = [`/${name}`, ...all.map(([key, argument]) => argument.usage(key))].join(' ');

    const attempt = async (
      given: string[],
      context: ArgumentContext,
      player: Player | undefined,
    ): Promise<CommandAnswer> => {
      const requirePlayer = (): Player => {
        if (!player) throw new CommandError(`Only a player can use /${name}.`);
        return player;
      };
      try {
        return {
          ok: true,
          text: String(
            await command.run(parseArguments(command, usage, given, context), { player, requirePlayer }),
          ),
        };
      } catch (error) {
        if (error instanceof CommandError) return { ok: false, text: faultOf(error).message };
        host.report(modId, error);
        return { ok: false, text: describeFault(modId, faultOf(error)) };
      }
    };
    const run = host.wrap(modId, attempt);
    const suggest = host.wrap(modId, (wordIndex: number, context: ArgumentContext) => {
      let wordsBefore = 0;
      const found = all.find(([, argument]) => (wordsBefore += argument.words) > wordIndex);
      return Array.from(found?.[1].suggest?.(context) ?? [], String);
    });

    this.#entries.set(name, {
      words,
      usage,
      description: String(command.description),
      privilege: command.privilege === undefined ? undefined : String(command.privilege),
      run: async (given, player) =>
        (await run(given, this.#contextOf(player), player)) ?? { ok: false, text: 'It failed.' },
      suggest: (wordIndex, player) => suggest(wordIndex, this.#contextOf(player)) ?? [],
    });
  }

  clear(): void {
    this.#entries.clear();
  }

  /** The leading slash is optional. */
  async run(line: string, player?: Player): Promise<CommandAnswer> {
    const words = line.trim().replace(/^\//, '').split(/\s+/);
    const entry = this.#longestMatch(words, [...this.#entries.values()]);
    if (!entry) return { ok: false, text: this.#adviceFor(words[0], player) };
    if (mayRun(entry, player)) return entry.run(words.slice(entry.words.length), player);
    return { ok: false, text: `/${entry.words.join(' ')} needs the privilege "${entry.privilege}".` };
  }

  /** The whole lines that this beginning could become, by finishing its last word. */
  complete(line: string, player?: Player): string[] {
    if (!line.startsWith('/')) return [];
    const words = line.slice(1).split(/\s+/);
    const partial = words.pop() ?? '';
    const available = this.#available(player);
    const entry = this.#longestMatch(words, available);
    const names = available
      .filter((other) => startsWith(other.words, words))
      .flatMap((other) => other.words.at(words.length) ?? []);
    return [...new Set([...names, ...(entry?.suggest(words.length - entry.words.length, player) ?? [])])]
      .filter((word) => word.toLowerCase().startsWith(partial.toLowerCase()))
      .sort()
      .slice(0, MAX_COMPLETIONS)
      .map((word) => line.slice(0, line.length - partial.length) + word);
  }

  describe(player?: Player): string[] {
    return this.#available(player)
      .map(({ usage, description }) => `${usage}: ${description}`)
      .sort();
  }

  #longestMatch(words: string[], entries: Entry[]): Entry | undefined {
    return entries
      .filter((entry) => startsWith(words, entry.words))
      .sort((a, b) => b.words.length - a.words.length)[0];
  }

  #adviceFor(name: string, player: Player | undefined): string {
    const available = this.#available(player);
    const usages = available.filter(({ words }) => startsWith(words, [name])).map(({ usage }) => usage);
    if (usages.length > 0) return `Usage: ${usages.join(', ')}`;
    return `There is no command /${name}. ${
      didYouMean(
        name,
        available.map(({ words }) => words[0]),
      ) ?? 'Type /help for a list.'
    }`;
  }

  #available(player: Player | undefined): Entry[] {
    return [...this.#entries.values()].filter((entry) => mayRun(entry, player));
  }
}

function startsWith(words: readonly string[], start: readonly string[]): boolean {
  return start.every((word, index) => word.toLowerCase() === words.at(index)?.toLowerCase());
}

function mayRun({ privilege }: Entry, player: Player | undefined): boolean {
  return privilege === undefined || !player || player.hasPrivilege(privilege);
}

function parseArguments(
  command: Command,
  usage: string,
  words: string[],
  context: ArgumentContext,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  const rest = [...words];
  for (const [name, argument] of Object.entries(command.arguments ?? {})) {
    if (rest.length === 0 && argument.isOptional) break;
    if (rest.length < (argument.words === Infinity ? 1 : argument.words))
      throw new CommandError(`Usage: ${usage}`);
    values[name] = argument.parse(rest.splice(0, argument.words), context);
  }
  if (rest.length > 0) throw new CommandError(`Usage: ${usage}`);
  return values;
}
