import { FLINT, resource, RESOURCE_NAMES } from '../materials/resources.ts';
import { longGrain } from '../materials/timber.ts';
import { tool, TOOL_KINDS } from '../materials/tools.ts';
import { METALS, TOOL_METALS } from '../tables/metals.ts';
import { ROCKS } from '../tables/rocks.ts';
import type { TextureSet } from './texture-set.ts';

export const KNAPPED_ROCKS = ['chert', 'granite', 'andesite', 'basalt', 'obsidian', 'peridotite'] as const;

export function* items(): TextureSet {
  for (const name of RESOURCE_NAMES) yield [`item/resource/${name}`, resource(name)];
  for (const kind of TOOL_KINDS) {
    yield [`item/tool/${kind}/flint`, tool(kind, 'knapped', FLINT)];
    for (const rock of kind === 'pickaxe' ? [] : KNAPPED_ROCKS)
      yield [`item/tool/${kind}/${rock}`, tool(kind, 'knapped', ROCKS[rock].colour)];
    for (const metal of [...TOOL_METALS, 'gold', 'silver'] as const)
      yield [`item/tool/${kind}/${metal}`, tool(kind, 'forged', METALS[metal])];
  }
  yield ['item/tool/material/handle', longGrain({ colour: 0x8c643c, ringGap: 2.4, knotty: false }, 'handle')];
}
