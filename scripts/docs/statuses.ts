/** Status to the fields that have it. `a(b c)` stands for `a.b` and `a.c`; `shape:` starts a shape file's. */
export const STATUSES: Record<string, string> = {
  Works: `
    code enabled inheritFrom skipVariants allowedVariants
    variantGroups variantGroups(code states loadFromProperties loadFromPropertiesCombine combine onVariant)
    class entityClass behaviors behaviors(name properties) attributes tags
    creativeInventory creativeInventoryStacks creativeInventoryStacks(tabs stacks)
    maxStackSize materialDensity liquidSelectable tool toolTier miningSpeed durability damagedBy attackPower
    texture textures texturesInventory texture(base overlays rotation alpha alternates tiles tilesWidth) texture.overlays(base blendMode)
    renderAlphaTest lod0Shape shape shapeInventory shape(base rotateX rotateY rotateZ offsetX offsetY offsetZ scale alternates overlays
      quantityElements selectiveElements ignoreElements voxelizeTexture)
    lightHsv lightAbsorption drawType renderPass faceCullMode ambientOcclusion climateColorMap
    sideOpaque sideSolid sideAo emitSideAo sideSolidOpaqueAo
    vertexFlags vertexFlags(glowLevel zOffset windMode)
    randomDrawOffset randomizeRotations randomizeAxes
    collisionBox selectionBox collisionBoxes selectionBoxes collisionSelectionBox collisionSelectionBoxes
    blockMaterial resistance requiredMiningTier replaceable fertility climbable
    walkSpeedMultiplier dragMultiplier liquidCode liquidLevel cropProps
    nutritionProps nutritionProps(foodCategory satiety health saturationLossDelay eatenStack)
    transitionableProps transitionableProps(type transitionedStack transitionRatio) grindingProps grindingProps(groundStack)
    drops drops(type code itemId condition quantity attributes tool lastDrop)
    sounds sounds(place break hit walk inside ambient byTool ambientBlockCount)
    sounds.byTool(place break hit)
    shape:textures shape:textureWidth shape:textureHeight shape:textureSizes
    shape:elements shape:elements(name from to rotationOrigin rotationX rotationY rotationZ scaleX scaleY scaleZ
      faces children shade renderPass zOffset climateColorMap)
    tpHandTransform
    shape:elements.faces(texture uv rotation glow enabled windMode)
    shape:animations(name code quantityFrames version keyframes) shape:animations.keyframes(frame elements)
    shape:animations.keyframes.elements(offsetX offsetY offsetZ rotationX rotationY rotationZ stretchX stretchY
      stretchZ rotShortestDistanceX rotShortestDistanceY rotShortestDistanceZ)
    particleProperties(hsvaColor colorByBlock posOffset velocity quantity lifeLength size
      gravityEffect glowLevel windAffectedness bounciness terrainCollision selfPropelled
      randomVelocityChange swimOnLiquid dieInAir dieInLiquid sizeEvolve opacityEvolve redEvolve greenEvolve
      blueEvolve velocityEvolve secondaryParticles secondarySpawnInterval deathParticles)
  `,
  'Works, within limits that keep it in view; origin has no effect':
    'guiTransform groundTransform fpHandTransform',
  'Works on placed blocks':
    'particleProperties particleProperties(dieOnRainHeightmap) seasonColorMap shape:elements(seasonColorMap) frostable',
  'Works on entities, and on blocks whose behaviour plays one': 'shape:animations',
  'Works for Door and TrapDoor, the only names known': 'entityBehaviors',
  'Works on creatures and players': `
    shape:elements(stepParentName) shape:animations(onActivityStopped onAnimationEnd)
  `,
  'Works for RightHand, where a player holds things': `
    shape:elements(attachmentPoints)
    shape:elements.attachmentPoints(code posX posY posZ rotationX rotationY rotationZ)
  `,
  'Works, from the body of a player to that of a creature': 'attackRange',
  'Works for fuel, spreading fire, roasting, firing and melting': `
    combustibleProps combustibleProps(burnTemperature burnDuration meltingPoint meltingDuration
      smeltedStack smeltedRatio requiresContainer smeltingType)
  `,
  'Works; only the average of the hours counts': 'transitionableProps(freshHours transitionHours)',
  'Is kept, and has no effect yet': 'nutritionProps(intoxication psychedelic)',
  'Waits for weather': `
    rainPermeable
  `,
  'No effect': `
    combustibleProps(heatResistance maxTemperature smokeLevel)
    matterState lod2Shape doNotRenderAtLod2 vertexFlags(windData reflective) particleProperties(particleModel)
    sounds.byTool(walk inside ambient) shape:elements(gradientShade) shape:elements.faces(windData reflectiveMode)
  `,
};

/** What a behaviour or class does in Vintage Story, and not yet here. */
export const CODE_LIMITS: Record<string, string> = {};
