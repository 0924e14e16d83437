import {
  type Caller,
  type Command,
  CommandError,
  type Progress,
  type QuerySubject,
  type ServerApi,
  argument,
  defineCommand,
} from 'wildstead/api';

const MOST_LISTED = 20;

export function queryCommands({ world }: ServerApi): Command[] {
  const word = argument.word(String);

  /** The held stack is both `Input` and `Target`. */
  function subjectFor({ player }: Caller, kind: 'condition' | 'items', query: string): QuerySubject {
    const mistakes = world.queries.mistakesIn(kind, query);
    if (mistakes.length > 0) throw new CommandError(mistakes.join('\n'));
    const held = player?.heldStack ?? undefined;
    return { player, input: held, target: held };
  }

  function progressOf(whose: string): Progress {
    if (whose.toLowerCase() === 'world') return world.progress;
    const player = world
      .knownPlayers()
      .find(({ name }) => name.replaceAll(' ', '_').toLowerCase() === whose.toLowerCase());
    if (!player) throw new CommandError(`Nobody named "${whose}" has played here. Give a name, or "world".`);
    return player.progress;
  }

  return [
    defineCommand({
      name: 'query',
      description: 'Says whether a state query holds.',
      privilege: 'creative',
      arguments: { condition: argument.text() },
      run: ({ condition }, caller) =>
        String(world.queries.holds(condition, subjectFor(caller, 'condition', condition))),
    }),

    defineCommand({
      name: 'itemquery',
      description: 'Lists what an item query gives.',
      privilege: 'creative',
      arguments: { query: argument.text() },
      run({ query }, caller) {
        const codes = world.queries.items(query, subjectFor(caller, 'items', query)).map(({ code }) => code);
        const more = codes.length > MOST_LISTED ? ` and ${codes.length - MOST_LISTED} more` : '';
        return codes.slice(0, MOST_LISTED).join(', ') + more || 'Nothing.';
      },
    }),

    defineCommand({
      name: 'givequery',
      description: 'Gives you the first thing that an item query gives.',
      privilege: 'creative',
      arguments: { query: argument.text() },
      run({ query }, caller) {
        const stack = world.queries.items(query, subjectFor(caller, 'items', query)).at(0);
        if (!stack) throw new CommandError('It gives nothing.');
        if (caller.requirePlayer().give(stack)) throw new CommandError('You have no room for it.');
        return `Gave you ${stack.count} × ${stack.code}.`;
      },
    }),

    defineCommand({
      name: 'flag',
      description: 'Sets or clears a flag of a player, or of "world", for good or for some days.',
      privilege: 'creative',
      arguments: {
        whose: word,
        flag: word,
        state: argument.boolean(),
        days: argument.optional(argument.number()),
      },
      run({ whose, flag, state, days }) {
        if (state) progressOf(whose).setFlag(flag, days);
        else progressOf(whose).clearFlag(flag);
        return `${flag} is ${state ? 'set' : 'cleared'}.`;
      },
    }),

    defineCommand({
      name: 'stat',
      description: 'Gives or sets a counter of a player, or of "world".',
      privilege: 'creative',
      arguments: { whose: word, stat: word, value: argument.optional(argument.number()) },
      run({ whose, stat, value }) {
        if (value !== undefined) progressOf(whose).setStat(stat, value);
        return String(progressOf(whose).stat(stat));
      },
    }),
  ];
}
