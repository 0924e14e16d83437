import { type ServerApi, worn } from 'wildstead/api';

/** Each block broken costs the tool one point of durability. */
export function startToolWear(api: ServerApi): void {
  const { content } = api.world;
  api.on('playerBrokeBlock', ({ player }) => {
    const tool = player.heldStack;
    const wears =
      tool && player.gameMode === 'survival' && content.typeOf(tool).damagedBy.includes('blockbreaking');
    if (wears) player.setHeldStack(worn(content, tool, 1));
  });
}
