import type { CommonApi, ServerApi } from 'wildstead/api';
import { goods, recipeNote } from './goods.ts';
import { startMilestones } from './milestones.ts';
import { startSkills } from './skills.ts';

/** What players have done and learnt, which state queries ask about. */
export const progress = {
  start(api: CommonApi): void {
    api.registerBehavior(goods);
    api.registerClass(recipeNote);
  },
  startServer(api: ServerApi): void {
    startSkills(api);
    startMilestones(api);
  },
};
