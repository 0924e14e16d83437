import { defineMod, property } from 'wildstead/api';

const tips = ['Sneak, and you will not walk off an edge.', 'Water breaks a fall.'];

const system = defineMod({
  /** Other mods call this. */
  addTip(tip: string): void {
    if (!tips.includes(tip)) tips.push(tip);
  },

  startServer(api) {
    const config = api.loadConfig({ seconds: property.number(120, 'The time between two tips.') });
    let shown = 0;
    api.every(config.seconds, () => {
      const tip = tips[shown++ % tips.length];
      for (const player of api.players()) player.tell(api.translate('tip', tip));
    });
  },
});

export type TipsSystem = typeof system;
export default system;
