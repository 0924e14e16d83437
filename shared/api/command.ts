import type { Position } from '../voxel/coordinates.ts';
import type { Dimension } from './dimension.ts';
import type { Player } from './player.ts';
import type { Content } from './world.ts';

/** Its message is shown to whoever typed the command, and nothing is logged. */
export class CommandError extends Error {}

export interface ArgumentContext {
  content: Content;
  players: readonly Player[];
  dimensions: readonly Dimension[];
  /** What `~` stands for. The console has no position. */
  origin: Position | undefined;
}

export interface Argument<Value> {
  /** How the usage line writes it, given the argument's name. */
  usage(name: string): string;
  /** How many words it takes. Infinity takes the rest of the line. */
  readonly words: number;
  readonly isOptional?: boolean;
  /** Throws a `CommandError` at words that it cannot take. */
  parse(words: readonly string[], context: ArgumentContext): Value;
  /** The words that it could be. */
  suggest?(context: ArgumentContext): readonly string[];
}

type ArgumentValues<Arguments> = {
  [Name in keyof Arguments]: Arguments[Name] extends Argument<infer Value> ? Value : never;
};

export interface Caller {
  /** Undefined for the server's console. */
  readonly player: Player | undefined;
  /** Throws a `CommandError` for the console. */
  requirePlayer(): Player;
}

export interface Command<Arguments = Record<string, Argument<unknown>>> {
  /** Several words, as in `lfg join`, make a subcommand. */
  readonly name: string;
  readonly description: string;
  /** Without one, everyone may use it. */
  readonly privilege?: string;
  /** In the order in which they are typed. */
  readonly arguments?: Arguments;
  /** Returns the answer. */
  run(values: ArgumentValues<Arguments>, caller: Caller): string | Promise<string>;
}

export function defineCommand<Arguments extends Record<string, Argument<unknown>>>(
  command: Command<Arguments>,
): Command {
  return command as Command;
}
