/** The flags, stats and texts of a player's progress that conditions read. */
export const NAMES = {
  moneyEarned: 'moneyEarned',
  gender: 'gender',
  experience: (skill: string): string => `experience:${skill}`,
  recipe: (name: string): string => `recipe:${name.replace(/^game:/i, '')}`,
  read: (lore: string): string => `read:${lore}`,
  caught: (code: string): string => `caught:${code}`,
  pet: (species: string): string => `pet:${species}`,
  met: (trader: string): string => `met:${trader}`,
  answer: (id: string): string => `answer:${id}`,
  reputation: (trader: string): string => `reputation:${trader}`,
};

export const REPUTATION_PER_HEART = 25;
