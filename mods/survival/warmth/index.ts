import {
  type ClientApi,
  type CommonApi,
  type Player,
  type ServerApi,
  TICKS_PER_SECOND,
  defineBlockBehavior,
  defineMessage,
  property,
} from 'wildstead/api';
import { type Body, MAX_WARMTH, liveOneSecond } from './body.ts';

const COLD_BELOW = 0.9 * MAX_WARMTH;
const FREEZING_BELOW = 0.25 * MAX_WARMTH;
const WET_FROM = 0.3;

const chill = defineMessage('chill', {
  lines: property.texts('The lang keys of what the player is told about the cold.'),
});

const heatSource = defineBlockBehavior('HeatSource', {
  description:
    'Warms players within 4 blocks while it gives light: by 25 °C, or by its attribute heatStrength.',
});

function adviceFor({ warmth, wetness, isCooling }: Body): string[] {
  if (!isCooling || warmth >= COLD_BELOW) return [];
  return [
    warmth < FREEZING_BELOW ? 'game:warmth-freezing' : 'game:warmth-cold',
    wetness >= WET_FROM ? 'game:warmth-advice-wet' : 'game:warmth-advice',
  ];
}

/** Body warmth, and the sign that says what to do about the cold. */
export const warmth = {
  start(api: CommonApi): void {
    api.registerBehavior(heatSource);
  },

  startServer(api: ServerApi): void {
    const told = new WeakMap<Player, string>();
    api.on('tick', ({ tick }) => {
      if (tick % TICKS_PER_SECOND !== 0) return;
      for (const player of api.players()) {
        const lines = adviceFor(liveOneSecond(api, player, tick / TICKS_PER_SECOND));
        if (lines.join() !== (told.get(player) ?? '')) api.send(chill, { lines }, player);
        told.set(player, lines.join());
      }
    });
  },

  startClient(api: ClientApi): void {
    let lines: string[] = [];
    api.onMessage(chill, (message) => (lines = message.lines));
    api.showHud({ anchor: 'bottom', widgets: () => lines.map((text) => ({ kind: 'text', text })) });
  },
};
