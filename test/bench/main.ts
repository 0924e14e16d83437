import { Argument, Command } from 'commander';
import { corpus } from './corpus.ts';
import { creatures } from './creatures.ts';
import { crowd } from './crowd.ts';
import { frames } from './frames.ts';
import { handbook } from './handbook.ts';
import { horizon } from './horizon.ts';
import { leaks } from './leaks.ts';
import { machines } from './machines.ts';
import { masterserver } from './masterserver.ts';
import { mesher } from './mesher.ts';
import { modList } from './mod-list.ts';
import { playable } from './playable.ts';
import { reload } from './reload.ts';
import type { Figures, Scenario } from './scenario.ts';
import { scaling } from './scaling.ts';
import { server } from './server.ts';
import { serverList } from './server-list.ts';
import { smoothness } from './smoothness.ts';
import { structures } from './structures.ts';
import { year } from './year.ts';

const SCENARIOS: Record<string, Scenario> = {
  server,
  frames,
  playable,
  smoothness,
  leaks,
  mesher,
  scaling,
  horizon,
  corpus,
  crowd,
  creatures,
  year,
  machines,
  structures,
  reload,
  handbook,
  'mod-list': modList,
  'server-list': serverList,
  masterserver,
};

function median(runs: Figures[], figure: string) {
  const values = runs.flatMap((run) => run[figure] ?? []).sort((a, b) => a - b);
  return values.at(Math.floor(values.length / 2));
}

/** Ours and the peer take turns, so that both meet the same machine. */
async function measure(name: string, runCount: number) {
  const scenario = SCENARIOS[name];
  const obstacle = scenario.obstacle?.();
  if (obstacle) console.error(`${name}: skipped. ${obstacle}`);
  if (obstacle) return [];
  const [ourRuns, peerRuns]: Figures[][] = [[], []];
  for (let run = 1; run <= runCount; run++) {
    console.error(`${name}: run ${run} of ${runCount}`);
    ourRuns.push(await scenario.ours());
    peerRuns.push((await scenario.peer?.()) ?? {});
  }
  return Object.entries(scenario.figures).map(([figure, label]) => {
    const [ours, peer] = [median(ourRuns, figure)!, median(peerRuns, figure)];
    return { scenario: name, figure, label, ours, peer, ratio: peer && ours / peer };
  });
}

const program = new Command('npm run bench --')
  .description('Prints medians, beside those of Luanti where it is installed.')
  .addArgument(new Argument('[scenarios...]').choices(Object.keys(SCENARIOS)))
  .option('--runs <count>', 'runs of each scenario', Number, 3)
  .option('--json', 'print one JSON array')
  .parse();

const rows = [];
for (const name of program.args.length > 0 ? program.args : Object.keys(SCENARIOS)) {
  rows.push(...(await measure(name, program.opts().runs)));
}

if (program.opts().json) {
  console.log(JSON.stringify(rows));
} else {
  const number = (value?: number) =>
    value?.toLocaleString('en', { maximumFractionDigits: value < 20 ? 2 : 0 }) ?? '';
  const line = (label: string, ...cells: string[]) =>
    console.log(label.padEnd(52) + cells.map((cell) => cell.padStart(12)).join(''));
  line('', 'Wildstead', 'Luanti', 'Ratio');
  for (const { label, ours, peer, ratio } of rows) line(label, number(ours), number(peer), number(ratio));
}
