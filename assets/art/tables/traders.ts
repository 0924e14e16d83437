import { GROCER, type Outfit, PEDLAR, SMITH } from '../figures/trader-body.ts';
import type { Settler } from './settlers.ts';

export const TRADERS: Record<string, Settler & { outfit: Outfit }> = {
  pedlar: {
    ...{ outfit: PEDLAR, skin: 0xd8a884, hair: 0xb4b0a8, eyes: 0x4878a8, hasBeard: true },
    ...{ shirt: 0xc8a04c, jerkin: 0x5c4070, trousers: 0x4c4438, accent: 0xb83c30 },
  },
  smith: {
    ...{ outfit: SMITH, skin: 0x96603e, hair: 0x2a2020, eyes: 0x4a2c18, hasBeard: true },
    ...{ shirt: 0x8c949c, jerkin: 0x3e444c, trousers: 0x3c3834, accent: 0x3c68a8 },
  },
  grocer: {
    ...{ outfit: GROCER, skin: 0xe8bc9a, hair: 0x4c301c, eyes: 0x3e7e6a, hasFreckles: true },
    ...{ shirt: 0xe0c878, jerkin: 0x4e6a3a, trousers: 0x6a563e, accent: 0xc04838 },
  },
};
