import { type ClientApi, type Player, type ServerApi, defineMessage, property } from 'wildstead/api';
import { isNight } from '../home/sleep.ts';
import { belongings } from './belongings.ts';
import { CHAPTERS, type List, NIGHT } from './lists.ts';

const KEY = 'firstDay';
/** In days: how long before bedtime the night's list appears. */
const WARNING = 2 / 24;
const STEPS = [NIGHT, ...CHAPTERS].flatMap(({ steps }) => steps);
const progress = defineMessage('firstDay', { done: property.texts('The ids of the steps that are done.') });

/** The checklists that lead from empty hands to iron. A step that is done stays done. */
export const checklists = {
  startServer(api: ServerApi): void {
    belongings.startServer(api);
    const doneBy = ({ id }: Player): string[] => api.data.player(id).get<string[]>(KEY) ?? [];
    api.on('playerJoined', ({ player }) => api.send(progress, { done: doneBy(player) }, player));
    api.every(1, () => {
      for (const player of api.players()) {
        if (player.gameMode !== 'survival') continue;
        const before = doneBy(player);
        const fresh = STEPS.filter((step) => !before.includes(step.id) && step.isDone(player, api.world));
        if (fresh.length === 0) continue;
        const done = [...before, ...fresh.map(({ id }) => id)];
        api.data.player(player.id).set(KEY, done);
        api.send(progress, { done }, player);
      }
    });
  },

  startClient(api: ClientApi): void {
    belongings.startClient(api);
    let done: string[] | undefined;
    api.onMessage(progress, (message) => (done = message.done));
    const isFinished = ({ steps }: List): boolean => steps.every(({ id }) => done?.includes(id));

    function show(list: List, isDue: () => boolean): void {
      api.handbook.showChecklist({
        title: `game:${list.id}-title`,
        steps: () =>
          (done && api.player.gameMode === 'survival' && isDue() ? list.steps : []).map(({ id, page }) => ({
            text: `game:${list.id}-${id}`,
            detail: `game:${list.id}-${id}-how`,
            isDone: done?.includes(id) ?? false,
            page,
          })),
      });
    }
    show(NIGHT, () => isNight(api.world.days) || isNight(api.world.days + WARNING));
    for (const list of CHAPTERS) {
      const earlier = CHAPTERS.filter(({ id }) => list.after?.includes(id));
      show(list, () => earlier.every(isFinished));
    }
  },
};
