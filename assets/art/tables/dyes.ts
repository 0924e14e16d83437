export const DYES = {
  plain: 0xc4dcdc,
  black: 0x34303a,
  blue: 0x486cac,
  brown: 0x805838,
  gray: 0x88888c,
  green: 0x589050,
  orange: 0xd88438,
  pink: 0xdc90a4,
  purple: 0x84549c,
  red: 0xb4443c,
  white: 0xece8e0,
  yellow: 0xe0c450,
} as const;
