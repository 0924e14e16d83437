import { Picture, SIZE } from '../paint/picture.ts';

// Light and shade to lay over a metal. Each pattern is repeated in staggered rows.

const INKS: Record<string, [colour: number, alpha: number]> = {
  '#': [0x14100c, 165],
  '-': [0x14100c, 70],
  o: [0xffffff, 80],
};

function staggered(pattern: string[]): Picture {
  const picture = new Picture();
  for (let y = 0; y < SIZE; y++) {
    const row = pattern[y % pattern.length];
    const shift = (Math.floor(y / pattern.length) * row.length) / 2;
    for (let x = 0; x < SIZE; x++) {
      const mark = row[(x + shift) % row.length];
      if (mark in INKS) picture.set(x, y, ...INKS[mark]);
    }
  }
  return picture;
}

export const ARMOUR_PATTERNS = {
  chain: (): Picture => staggered(['oo-#', '-#  ']),
  scale: (): Picture => staggered(['#-------', '#-oo   -', '#-o    -', '##-   -#']),
  lamellar: (): Picture => staggered(['#o  ', '#o# ', '#o  ', '#o  ', '#o  ', '#o# ', '#---', '####']),
};
