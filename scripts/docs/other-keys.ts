// Keys that Vintage Story documents or that real mods use, and that no schema here declares.

export type Note = [keys: string, status: string, meaning: string];

export const UNREAD_KEYS: Note[] = [
  ['snowCoverage tintIndex renderFlags', 'Ignored', 'Older keys. Use `climateColorMap` and `vertexFlags`.'],
  ['sideEmitAo', 'Ignored', 'The key is `emitSideAo`.'],
  ['notCreateveInventoryStacks', 'Ignored', 'Leave the variant out of `creativeInventory` instead.'],
  ['grassWindwave leavesWindwave waterWave lowContrast', 'Ignored', 'Older `vertexFlags`. Use `windMode`.'],

  [
    'heldTpIdleAnimation heldRightTpIdleAnimation heldLeftTpIdleAnimation heldTpUseAnimation heldTpHitAnimation heldRightReadyAnimation heldLeftReadyAnimation tpOffHandTransform',
    'No effect',
    "They pose a player's model.",
  ],
  [
    'crushingProps storageFlags heldSounds dimensions size',
    'No effect',
    'For machines, bags and other equipment.',
  ],
  [
    'randomSizeAdjust particleCollisionBoxes allowSpawnCreatureGroups',
    'No effect',
    'For looks and creatures.',
  ],
];

export const OTHER_ATTRIBUTES: Note[] = [
  ['placeBelowBlockCode', 'Works', 'What the lower layers of a deposit of it are.'],
  ['fenceConnect', 'Works', 'Side to whether a fence joins the block there.'],
  ['liquidBarrierOnSides', 'Works', 'Which sides hold liquids back.'],
  [
    'requiredNutrient nutrientConsumption growthStages totalGrowthDays totalGrowthMonths coldDamageBelow heatDamageAbove Pumpkin',
    'Works',
    'In `cropProps` rather than `attributes`: see [farming](survival/farming.md#for-mods).',
  ],
  [
    'minDepth maxDepth minWaterDepth maxWaterDepth waterCode',
    'Works',
    'The water that world generation puts a plant in.',
  ],
  [
    'allowHeating bowlContents contentItemCode contentItem2BlockCode cookingContainerSlots eatenBlock handleCookingContainerInteract inFirePitProps useFirepitModel maxContainerSlotStackSize maxHeatableTemp mealBlockCode mealContainer servingCapacity spoilSpeedMulByFoodCat textureMapping',
    'Kept for cooking',
    'Pots, bowls, meals and the keeping of food.',
  ],
  [
    'canHold capacityLitres handleLiquidContainerInteract liquidcontainer waterTightContainerProps containable itemsPerLitre allowSpill whenFilled whenSpilled action PlaceBlock DropContents stack stackByFillLevel',
    'Kept for buckets and barrels',
    'Liquids that are carried.',
  ],
  [
    'fillHeight fillQuadsByLevel requiredUnits drop toolTransforms',
    'Kept for smithing',
    'Moulds and the tool rack.',
  ],
  ['panningDrops blastRadius blastType injureRadius', 'Kept for prospecting and mining', 'Pans and bombs.'],
  [
    'canChisel chiselShapeFromCollisionBox',
    'Kept for chiselling',
    'Whether it can be carved, and from what form.',
  ],
  [
    'tickGrowthProbability stackable beeFeed contentBlockCode sitHeight',
    'Kept for farming',
    'Bushes, bees and planters.',
  ],
  [
    'contentConfig content foodFor quantityPerFillLevel maxFillLevels shapesPerFillLevel textureCode butterflyFeed',
    'Kept for creatures',
    'Troughs, and what draws animals.',
  ],
  [
    'convertFrom convertTo inGameHours',
    'Kept for creatures',
    'A carcass turns into another block with time.',
  ],
  [
    'input-face output-face item-flowrate mechanicalPower mechancialPower',
    'Kept for machines',
    'Chutes, hoppers and gears.',
  ],
  ['temperature tempLossPerMeter', 'No effect', 'The heat of lava. `heatStrength` sets how a block warms.'],
  ['sleepEfficiency', 'Kept for sleep', 'How well a bed rests.'],
  ['displaycasable shelvable storageType', 'Kept for shelves, cases and bags', 'What may go in which.'],
  [
    'growthBlockLayer growthLightLevel spreadGrass tallGrassGrowChance preventsDecay',
    'Kept for farming',
    'Grass that spreads, and leaves that decay.',
  ],
  [
    'inventoryClassName types variantByGroup variantByGroupInventory',
    'Ignored',
    "They serve Vintage Story's own bookkeeping: a container needs no name here, and its types are the keys of its other attributes.",
  ],
  ['ignoreTintInventory', 'Works', 'Leaves the climate tint off it in slots and in the hand.'],
  ['pushVector', 'Works', 'The way that a liquid carries players and loose things along.'],
  [
    'canFallSideways defaultTyped rotatableInterval',
    'Ignored',
    'The keys are `fallSideways`, `defaultType` and `rotatatableInterval`.',
  ],
];
