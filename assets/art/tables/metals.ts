export const METALS = {
  bismuth: 0xa9a3ac,
  bismuthbronze: 0xa88c58,
  blackbronze: 0x5a465a,
  brass: 0xc6a648,
  chromium: 0xb4c0c8,
  copper: 0xc47446,
  cupronickel: 0xb49c8a,
  electrum: 0xd6c682,
  gold: 0xe0b03c,
  iron: 0x939296,
  lead: 0x646a7c,
  meteoriciron: 0x76868c,
  molybdochalkos: 0x7e6c64,
  nickel: 0xadab98,
  platinum: 0xcccec8,
  rhodium: 0xc4bcc2,
  silver: 0xc6ccd4,
  stainlesssteel: 0xa8b2b4,
  steel: 0xa2b0c2,
  tin: 0xbcbcb2,
  tinbronze: 0xbe8c42,
  titanium: 0x8e8c84,
  uranium: 0x76846a,
  zinc: 0x9cacb0,
} as const;

export const TOOL_METALS = [
  'copper',
  'tinbronze',
  'bismuthbronze',
  'blackbronze',
  'iron',
  'meteoriciron',
  'steel',
] as const;

/** What the weather makes of the metal that `name` mentions: verdigris, rust or a dark film. */
export function patinaOf(name: string): number {
  if (/copper|bronze|brass|cupro|molybdo|verdigris/.test(name)) return 0x58a088;
  return /iron|steel|rust|scrap/.test(name) ? 0x9c5028 : 0x48444c;
}
