import type { CommonApi } from 'wildstead/api';
import { breakIfFloating } from './break-if-floating.ts';
import { container, genericContainer } from './container.ts';
import { decor } from './decor.ts';
import { door } from './door.ts';
import { exchangeOnInteract } from './exchange-on-interact.ts';
import { fence } from './fence.ts';
import { finiteSpreadingLiquid } from './finite-spreading-liquid.ts';
import { glassPane } from './glass-pane.ts';
import { groundStorable, groundStorage } from './ground-storable.ts';
import { harvestable } from './harvestable.ts';
import { horizontalAttachable } from './horizontal-attachable.ts';
import { horizontalOrientable } from './horizontal-orientable.ts';
import { ladder } from './ladder.ts';
import { markerBehaviors, markerClasses, markerEntityClasses } from './markers.ts';
import { multiblock, multiblockFiller } from './multiblock.ts';
import { nwOrientable } from './nw-orientable.ts';
import { omniAttachable } from './omni-attachable.ts';
import { omniRotatable } from './omni-rotatable.ts';
import { pillar } from './pillar.ts';
import { sneakPlacing, unplaceable } from './placing-limits.ts';
import { plants } from './plant.ts';
import { rightClickPickup } from './right-click-pickup.ts';
import { slab } from './slab.ts';
import { stairs } from './stairs.ts';
import { trapDoor } from './trap-door.ts';
import { typedContainer, typedContainerEntity } from './typed-container.ts';
import { unstableFalling } from './unstable-falling.ts';
import { unstable } from './unstable.ts';
import { variantDoor } from './variant-door.ts';
import { waterLily } from './water-lily.ts';
import { wrenchOrientable } from './wrench-orientable.ts';

const BEHAVIORS = [
  breakIfFloating,
  container,
  decor,
  door,
  exchangeOnInteract,
  finiteSpreadingLiquid,
  groundStorable,
  harvestable,
  horizontalAttachable,
  horizontalOrientable,
  ladder,
  multiblock,
  nwOrientable,
  omniAttachable,
  omniRotatable,
  pillar,
  rightClickPickup,
  slab,
  sneakPlacing,
  trapDoor,
  unplaceable,
  unstable,
  unstableFalling,
  wrenchOrientable,
  ...markerBehaviors,
];
const CLASSES = [
  fence,
  glassPane,
  groundStorage,
  multiblockFiller,
  stairs,
  typedContainer,
  variantDoor,
  waterLily,
  ...plants,
  ...markerClasses,
];
const ENTITY_CLASSES = [genericContainer, typedContainerEntity, ...markerEntityClasses];

export function registerBlocks(api: CommonApi): void {
  for (const behavior of BEHAVIORS) api.registerBehavior(behavior);
  for (const blockClass of CLASSES) api.registerClass(blockClass);
  for (const entityClass of ENTITY_CLASSES) api.registerBlockEntityClass(entityClass);
}
