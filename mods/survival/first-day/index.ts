import { type ClientApi, type Player, type ServerApi, defineMessage, property } from 'wildstead/api';
import { STEPS } from './steps.ts';

const KEY = 'firstDay';
const progress = defineMessage('firstDay', { done: property.texts('The ids of the steps that are done.') });

/** The checklist that leads from empty hands to a fired pot. A step that is done stays done. */
export const firstDay = {
  startServer(api: ServerApi): void {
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
    let done: string[] | undefined;
    api.onMessage(progress, (message) => (done = message.done));
    api.handbook.showChecklist({
      title: 'game:firstday-title',
      steps: () =>
        (done && api.player.gameMode === 'survival' ? STEPS : []).map(({ id, page }) => ({
          text: `game:firstday-${id}`,
          detail: `game:firstday-${id}-how`,
          isDone: done?.includes(id) ?? false,
          page,
        })),
    });
  },
};
