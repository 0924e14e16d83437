import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { checkWorld } from '../../main/savegame/check-world.ts';
import { type Scenario, inScratchFolder } from './scenario.ts';
import { joinAsBot, potter, roam } from './soak-bots.ts';

const MINUTES = 30;
const SAMPLES = 60;
/** Memory is flat if the last third of the run holds no more than this times the middle third. */
const FLAT = 1.05;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Two bots work in the yard, one keeps leaving and coming back, and one flies over new land. */
async function play(folder: string, port: number, yard: Promise<unknown>, isOver: () => boolean) {
  async function stay(name, round, rounds = Infinity) {
    const bot = await joinAsBot(folder, port, `Bot ${name}`);
    const center = await yard;
    for (let count = 0; count < rounds && !isOver() && !bot.lostReason; count++)
      await round(bot, center, count);
    bot.leave();
  }
  async function comeAndGo(name) {
    while (!isOver()) await stay(name, potter, 5).then(() => setTimeout(5000));
  }
  await Promise.all([stay('Ash', potter), stay('Birch', potter), comeAndGo('Cedar'), stay('Elm', roam)]);
}

async function measure(folder: string, minutes: number) {
  const child = fork(join(import.meta.dirname, 'soak-server.ts'), [folder], { execArgv: ['--expose-gc'] });
  const ended = once(child, 'exit');
  const died = ended.then(([status]) => Promise.reject(new Error(`The server ended with ${status}.`)));
  const next = async () => (await Promise.race([once(child, 'message'), died]))[0];
  const samples = [];
  try {
    const { port } = await next();
    const yard = next().then(({ center }) => center);
    async function watch() {
      await yard;
      while (samples.length < SAMPLES) {
        await setTimeout((minutes * 60_000) / SAMPLES);
        child.send('report');
        const sample = await next();
        globalThis.gc?.();
        const { heapUsed, arrayBuffers } = process.memoryUsage();
        samples.push({ ...sample, botsMb: (heapUsed + arrayBuffers) / 1e6 });
        console.error(
          JSON.stringify(samples.at(-1), (_, value) => (value.toFixed ? +value.toFixed(1) : value)),
        );
      }
    }
    await Promise.all([watch(), play(folder, port, yard, () => samples.length >= SAMPLES)]);
  } finally {
    if (child.connected) child.disconnect();
    await ended;
  }

  const third = (figure, index) =>
    median(samples.slice((index * SAMPLES) / 3, ((index + 1) * SAMPLES) / 3).map((sample) => sample[figure]));
  const growth = (figure) => third(figure, 2) / third(figure, 1);
  const { edits, joins, made } = samples.at(-1);
  const damage = checkWorld(join(folder, 'saves', 'soak.db')).problems;
  return {
    errors:
      samples.flatMap(({ complaints }) => complaints).length + damage.length + Number(child.exitCode !== 0),
    ...{ edits, joins, made },
    creatures: third('creatures', 2),
    heldMb: third('heldMb', 2),
    residentMb: third('residentMb', 2),
    heldGrowth: growth('heldMb'),
    residentGrowth: growth('residentMb'),
    botsGrowth: growth('botsMb'),
  };
}

export const soak = {
  figures: {
    errors: 'Errors logged, and damaged records',
    edits: 'Blocks placed or mined',
    joins: 'Logins',
    made: 'Items that machines made',
    creatures: 'Creatures loaded',
    heldMb: 'Server’s heap and buffers, collected (MB)',
    residentMb: 'Server’s resident memory (MB)',
    heldGrowth: 'Heap and buffers, last third to middle third',
    residentGrowth: 'Resident memory, likewise',
    botsGrowth: 'The clients’ heap and buffers, likewise',
  },
  ours: (minutes = MINUTES) => inScratchFolder((folder) => measure(folder, minutes)),
} satisfies Scenario;

// `npm run soak [-- MINUTES]`: one run with a verdict, since it is too long for medians of three.
if (import.meta.main) {
  const figures = await soak.ours(Number(process.argv[2] ?? MINUTES));
  for (const [figure, label] of Object.entries(soak.figures))
    console.log(
      label.padEnd(52) + figures[figure].toLocaleString('en', { maximumFractionDigits: 2 }).padStart(12),
    );
  const { errors, heldGrowth, residentGrowth, botsGrowth } = figures;
  process.exit(errors === 0 && Math.max(heldGrowth, residentGrowth, botsGrowth) <= FLAT ? 0 : 1);
}
