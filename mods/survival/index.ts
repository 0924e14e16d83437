import type { Mod } from 'wildstead/api';
import { container, genericContainer } from './blocks/container.ts';
import { finiteSpreadingLiquid } from './blocks/finite-spreading-liquid.ts';
import { horizontalOrientable } from './blocks/horizontal-orientable.ts';
import { ladder } from './blocks/ladder.ts';
import { omniAttachable } from './blocks/omni-attachable.ts';
import { pillar } from './blocks/pillar.ts';
import { plant } from './blocks/plant.ts';
import { rightClickPickup } from './blocks/right-click-pickup.ts';
import { landFallingBlocks, unstableFalling } from './blocks/unstable-falling.ts';
import { unstable } from './blocks/unstable.ts';
import { startHazards } from './rules/hazards.ts';
import { startHealth } from './rules/health.ts';
import { startLooseItems } from './rules/loose-items.ts';
import { startToolWear } from './rules/tool-wear.ts';

const BEHAVIORS = [
  container,
  finiteSpreadingLiquid,
  horizontalOrientable,
  ladder,
  omniAttachable,
  pillar,
  rightClickPickup,
  unstable,
  unstableFalling,
];
const CLASSES = [plant];
const ENTITY_CLASSES = [genericContainer];

/** How blocks behave, and what keeps a player alive. */
export const survival: Mod = {
  id: 'survival',
  start(api) {
    for (const behavior of BEHAVIORS) api.registerBlockBehavior(behavior);
    for (const blockClass of CLASSES) api.registerBlockClass(blockClass);
    for (const entityClass of ENTITY_CLASSES) api.registerBlockEntityClass(entityClass);
  },
  startServer(api) {
    for (const start of [startHealth, startHazards, startLooseItems, startToolWear, landFallingBlocks])
      start(api);
  },
};
