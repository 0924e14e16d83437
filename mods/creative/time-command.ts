import {
  type Command,
  CommandError,
  type Season,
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

/** The month in the middle of each. */
const SEASON_MONTHS = new Map([
  ['spring', 4],
  ['summer', 7],
  ['fall', 10],
  ['autumn', 10],
  ['winter', 1],
]);

const SEASON_NAMES: Record<Season, string> = {
  spring: 'spring',
  summer: 'summer',
  fall: 'autumn',
  winter: 'winter',
};
const MAX_DAYS_ADDED = 10_000;

function hourIn(text: string): number | undefined {
  const clock = /^([01]?\d|2[0-3])(?::([0-5]\d))?$/.exec(text);
  return clock ? Number(clock[1]) + Number(clock[2] ?? 0) / 60 : NAMED_HOURS.get(text);
}

/** Always forwards, since things in the world keep timestamps. A season keeps the hour. */
function nextTime({ days, world }: ServerApi, text: string): number {
  const hour = hourIn(text);
  if (hour !== undefined) return Math.ceil(days - hour / 24) + hour / 24;
  const month = SEASON_MONTHS.get(text);
  if (!month) throw new CommandError(`"${text}" is not a time. Try 18:30, noon or winter.`);
  let then = days;
  while (world.dateAt(then).month !== month) then++;
  return then;
}

function daysIn(text: string): number {
  const days = Number(text);
  if (days > 0 && days <= MAX_DAYS_ADDED) return days;
  throw new CommandError(`Say how many days, up to ${MAX_DAYS_ADDED}, as in /time add 3.`);
}

export function timeCommand(api: ServerApi): Command {
  return defineCommand({
    name: 'time',
    description: 'Tells the time, or skips ahead to an hour or a season, or by some days.',
    privilege: 'creative',
    arguments: {
      how: argument.optional(argument.choice('set', 'add')),
      time: argument.optional(
        argument.word((text) => text.toLowerCase(), [...NAMED_HOURS.keys(), ...SEASON_MONTHS.keys()]),
      ),
    },
    run({ how, time }) {
      if (how === 'add') api.setDays(api.days + daysIn(time ?? ''));
      else if (time !== undefined) api.setDays(nextTime(api, time));
      else if (how) throw new CommandError('Say which time, as in /time set 18:30 or /time set winter.');
      const { season, year } = api.world.dateAt();
      return `It is ${formatTimeOfDay(api.days)} on day ${Math.floor(api.days) + 1}, in the ${SEASON_NAMES[season]} of year ${year}.`;
    },
  });
}
