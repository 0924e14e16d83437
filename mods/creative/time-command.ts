import {
  type Command,
  CommandError,
  type ServerApi,
  argument,
  defineCommand,
  formatTimeOfDay,
} from 'wildstead/api';

const NAMED_HOURS = new Map([
  ['dawn', 6],
  ['day', 9],
  ['noon', 12],
  ['dusk', 18],
  ['night', 22],
  ['midnight', 0],
]);

function parseHour(text: string): number {
  const clock = /^([01]?\d|2[0-3])(?::([0-5]\d))?$/.exec(text);
  const hour = clock ? Number(clock[1]) + Number(clock[2] ?? 0) / 60 : NAMED_HOURS.get(text.toLowerCase());
  if (hour === undefined) throw new CommandError(`"${text}" is not a time. Try 18:30, or noon.`);
  return hour;
}

export function timeCommand(api: ServerApi): Command {
  return defineCommand({
    name: 'time',
    description: 'Tells the time, or skips ahead to one.',
    privilege: 'creative',
    arguments: {
      set: argument.optional(argument.choice('set')),
      time: argument.optional(argument.word(parseHour, [...NAMED_HOURS.keys()])),
    },
    run({ set, time }) {
      if (set && time === undefined) throw new CommandError('Say which time, as in /time set 18:30.');
      // Always forwards, since things in the world keep timestamps.
      if (time !== undefined) api.setDays(Math.ceil(api.days - time / 24) + time / 24);
      return `It is ${formatTimeOfDay(api.days)} on day ${Math.floor(api.days) + 1}.`;
    },
  });
}
