import { Button, defineMod } from 'wildstead/api';

const LEVELS = [4, 8, 16];

export default defineMod({
  startClient(api) {
    const { input } = api;
    const key = input.registerHotkey({ id: 'zoom', name: api.translate('hotkey'), button: Button.Z });
    let level = 0;

    api.on('tick', () => api.setZoom(key.isDown ? LEVELS[level] : 1));

    // While zoomed in, a click changes the zoom, and the game never hears of it.
    api.on('buttonPressed', ({ button }) => {
      if (!key.isDown || !input.isUseToolButton(button)) return;
      input.suppress(button);
      level = (level + 1) % LEVELS.length;
    });

    api.showHud({
      anchor: 'bottom',
      widgets: () => (key.isDown ? [{ kind: 'text', text: api.translate('level', LEVELS[level]) }] : []),
    });
  },
});
