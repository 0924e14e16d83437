import {
  type BlockType,
  type Player,
  type Progress,
  type ServerApi,
  type Widget,
  defineCommand,
} from 'wildstead/api';
import { NAMES } from './names.ts';

export const SKILLS = ['combat', 'farming', 'fishing', 'foraging', 'mining'] as const;
export type Skill = (typeof SKILLS)[number];

/** The experience at which each level begins. */
const THRESHOLDS = [0, 40, 120, 250, 450, 750, 1200, 1800, 2600, 3600, 5000];
const EXPERIENCE = { blow: 2, ore: 5, rock: 1, crop: 4, wild: 1 };

export function levelOf(progress: Progress, skill: string): number {
  const experience = progress.stat(NAMES.experience(skill));
  return Math.max(
    0,
    THRESHOLDS.findLastIndex((least) => experience >= least),
  );
}

export function gainExperience({ progress, gameMode }: Player, skill: string, amount: number): void {
  if (gameMode === 'survival') progress.addToStat(NAMES.experience(skill), amount);
}

/** Only what nature made teaches anything, so that placing and breaking a block does not. */
function lessonOf({ material, code, cropProps, variant }: BlockType): [Skill, number] | undefined {
  if (cropProps)
    return Number(variant.stage) >= Number(cropProps.growthStages) ? ['farming', EXPERIENCE.crop] : undefined;
  if (material === 'ore') return ['mining', EXPERIENCE.ore];
  if (code.includes(':rock-')) return ['mining', EXPERIENCE.rock];
  if (/:(log-grown|tallgrass|mushroom|loose|tallplant)/.test(code)) return ['foraging', EXPERIENCE.wild];
  return undefined;
}

function widgetsOf({ progress }: Player): Widget[] {
  return SKILLS.flatMap((skill): Widget[] => {
    const level = levelOf(progress, skill);
    const [from, to] = THRESHOLDS.slice(level);
    const value = to ? (progress.stat(NAMES.experience(skill)) - from) / (to - from) : 1;
    return [
      { kind: 'text', text: [`game:skill-${skill}`, level] },
      { kind: 'bar', value },
    ];
  });
}

export function startSkills(api: ServerApi): void {
  api.on('playerBrokeBlock', ({ player, block }) => {
    player.progress.addToStat('blocksBroken', 1);
    const lesson = lessonOf(block);
    if (lesson) gainExperience(player, ...lesson);
  });
  api.on('playerPlacedBlock', ({ player }) => player.progress.addToStat('blocksPlaced', 1));
  api.on('playerDied', ({ player }) => player.progress.addToStat('deaths', 1));
  api.on('playerAttacked', ({ player }) => gainExperience(player, 'combat', EXPERIENCE.blow));

  // Any mod may add experience, so levels are watched for, and not announced by whoever adds it.
  api.every(1, () => {
    for (const player of api.players()) {
      for (const skill of SKILLS) {
        const level = levelOf(player.progress, skill);
        if (level <= player.progress.stat(`level:${skill}`)) continue;
        player.progress.setStat(`level:${skill}`, level);
        player.tell(['game:skill-gained', `game:skillname-${skill}`, level]);
      }
    }
  });

  api.registerCommand(
    defineCommand({
      name: 'skills',
      description: 'Shows your skills.',
      run(_, caller) {
        const player = caller.requirePlayer();
        player.showDialog({ title: 'game:skills-title', widgets: () => widgetsOf(player) });
        return SKILLS.map((skill) =>
          api.translate(`game:skill-${skill}`, levelOf(player.progress, skill)),
        ).join(', ');
      },
    }),
  );
}
