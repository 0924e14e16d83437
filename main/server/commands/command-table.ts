import { type ArgumentContext, type Command, CommandError } from '../../../shared/api/command.ts';
import type { Player } from '../../../shared/api/player.ts';
import type { Content } from '../../../shared/api/world.ts';
import { didYouMean } from '../../../shared/content/suggest.ts';
import { messageOf } from '../../../shared/errors.ts';
import type { FaultReporter } from '../../../shared/rules/behavior-registry.ts';

export interface CommandAnswer {
  ok: boolean;
  text: string;
}

/** The console has no player. */
export interface CommandSource {
  player?: Player;
  isOperator: boolean;
}

const MAX_COMPLETIONS = 50;

/** Parses, runs and completes the commands of the engine and the mods. */
export class CommandTable {
  readonly #commands = new Map<string, { modId: string; command: Command }>();
  readonly #content: Content;
  readonly #report: FaultReporter;

  constructor(content: Content, report: FaultReporter) {
    this.#content = content;
    this.#report = report;
  }

  register(modId: string, command: Command): void {
    this.#commands.set(command.name.toLowerCase(), { modId, command });
  }

  /** The leading slash is optional. */
  async run(line: string, source: CommandSource): Promise<CommandAnswer> {
    const [name, ...words] = line.trim().replace(/^\//, '').split(/\s+/);
    const entry = this.#commands.get(name.toLowerCase());
    if (!entry) {
      const advice = didYouMean(name, [...this.#commands.keys()]) ?? 'Type /help for a list.';
      return { ok: false, text: `There is no command /${name}. ${advice}` };
    }
    const { modId, command } = entry;
    if (!mayRun(command, source)) return { ok: false, text: `Only operators can use /${command.name}.` };
    try {
      const { player } = source;
      const requirePlayer = (): Player => {
        if (!player) throw new CommandError(`Only a player can use /${command.name}.`);
        return player;
      };
      const values = parseArguments(command, words, this.#contextOf(source));
      return { ok: true, text: await command.run(values, { player, requirePlayer }) };
    } catch (error) {
      if (!(error instanceof CommandError)) this.#report(modId, error);
      return { ok: false, text: messageOf(error) };
    }
  }

  /** The whole lines that this beginning could become, by finishing its last word. */
  complete(line: string, source: CommandSource): string[] {
    if (!line.startsWith('/')) return [];
    const words = line.slice(1).split(/\s+/);
    const partial = words.pop() ?? '';
    const start = line.slice(0, line.length - partial.length);
    return this.#suggestions(words, source)
      .filter((word) => word.toLowerCase().startsWith(partial.toLowerCase()))
      .sort()
      .slice(0, MAX_COMPLETIONS)
      .map((word) => start + word);
  }

  describe(source: CommandSource): string[] {
    return this.#available(source)
      .map((command) => `${usageOf(command)}: ${command.description}`)
      .sort();
  }

  #suggestions([name, ...given]: readonly (string | undefined)[], source: CommandSource): string[] {
    const available = this.#available(source);
    if (name === undefined) return available.map((command) => command.name);
    const command = available.find((candidate) => candidate.name === name.toLowerCase());
    const byWord = Object.values(command?.arguments ?? {}).flatMap((argument) =>
      Array.from({ length: argument.words }, () => argument),
    );
    return [...new Set(byWord.at(given.length)?.suggest?.(this.#contextOf(source)))];
  }

  #available(source: CommandSource): Command[] {
    return [...this.#commands.values()]
      .map(({ command }) => command)
      .filter((command) => mayRun(command, source));
  }

  #contextOf({ player }: CommandSource): ArgumentContext {
    return { content: this.#content, origin: player?.position };
  }
}

function mayRun(command: Command, source: CommandSource): boolean {
  return command.allowed === 'everyone' || source.isOperator;
}

function usageOf(command: Command): string {
  const parts = Object.entries(command.arguments).map(([name, argument]) => argument.usage(name));
  return [`/${command.name}`, ...parts].join(' ');
}

function parseArguments(
  command: Command,
  words: string[],
  context: ArgumentContext,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  const rest = [...words];
  for (const [name, argument] of Object.entries(command.arguments)) {
    if (rest.length === 0 && argument.isOptional) break;
    if (rest.length < argument.words) throw new CommandError(`Usage: ${usageOf(command)}`);
    values[name] = argument.parse(rest.splice(0, argument.words), context);
  }
  if (rest.length > 0) throw new CommandError(`Usage: ${usageOf(command)}`);
  return values;
}
