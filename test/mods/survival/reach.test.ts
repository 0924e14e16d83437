import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INSTALL_DIR } from '../../../main/install-paths.ts';
import { Watchdog } from '../../../main/mods/code/watchdog.ts';
import { findMods } from '../../../main/mods/find-mods.ts';
import { readMods } from '../../../main/mods/load-content.ts';
import { loadMods } from '../../../main/mods/load-mods.ts';
import { WayIndex, keyOf } from '../../../shared/handbook/way-index.ts';
import { LoadedWorld } from '../../../shared/rules/loaded-world.ts';
import { reachable } from '../../support/reachable.ts';

const CORPUS = process.env.WILDSTEAD_CORPUS ?? join(INSTALL_DIR, '..', 'shared', 'corpus');
if (!existsSync(CORPUS)) console.warn(`Mods' recipes are not measured: there is no folder ${CORPUS}.`);

const NO_SURVIVAL_THING = {
  'empty space, and parts of bigger blocks': /^(air|multiblock-.*)$/,
  'work under way, or things set down':
    /^(workitem-.*|clayform|knappingsurface|groundstorage|pitkiln-.*|charcoalpi(t|le)|bunchocandles-.*)$/,
  'creatures as creative play places them, and what a dead one decays to': /^(creature|carcass)-/,
  'what a crop puts out, or leaves when it dies': /^(pumpkinvine-.*|deadcrop)$/,
  'what regions, lines and machines put in the world': /^(forage|digspot|bobber-.*|machinelight-.*)$/,
  'what stands for a recipe or a flag in a shop': /^(recipenote|tradertoken)$/,
  'a tool of creative play': /^magicwand$/,
  'what a pot or bowl holds': /^mealportion$/,
  'states of a placed block':
    /^(\w+berrybush-\w+-flowering|soil-\w+-(verysparse|sparse|normal)|snowlayer-4|fire)$/,
};

/** Mods name these, but they do nothing yet, so neither the grid nor the creative inventory offers them. */
const NOT_OBTAINABLE_YET = {
  machinery:
    /^(brake|clutch|largegear3|pulverizerframe|woodentoggle|transmission|archimedesscrew|woodenrails)\b/,
  'farm fittings': /^sieve\b/,
  'signs and racks': /^(sign|signpost|moldrack)\b/,
};

async function load(modPaths = []) {
  const mods = await loadMods({ modPaths, log() {}, watchdog: new Watchdog(() => {}) });
  return { ...mods, world: new LoadedWorld(mods.registry, mods.behaviors) };
}

const base = await load();
const index = new WayIndex(base.world);
const held = reachable(index);
const pathOf = ({ code }) => code.replace('game:', '');

/** Each item, and each block that creative play offers. A kind of block that it does not offer counts once. */
function unreached() {
  const { items, blocks } = base.registry;
  const isReached = (type) => held.has(keyOf(type)) || index.findsOf(type).length > 0;
  const kinds = Map.groupBy(blocks, (block) => pathOf(block).split('-')[0]);
  // An ore is the same thing in whatever rock it lies.
  const oreOf = ({ code }) => code.replace(/-\w+$/, '');
  const ores = Map.groupBy(kinds.get('ore'), oreOf);
  const things = [...kinds.values()].flatMap((kind) => {
    const offered = kind.filter(({ creativeTabs }) => creativeTabs.length > 0);
    return offered.length > 0 ? offered.map((block) => ores.get(oreOf(block)) ?? [block]) : [kind];
  });
  return [...items.map((item) => [item]), ...things]
    .filter((forms) => !forms.some(isReached))
    .map(([type]) => pathOf(type));
}

test('every item and block can be reached from what the world generates', () => {
  const exceptions = Object.entries({ ...NO_SURVIVAL_THING, ...NOT_OBTAINABLE_YET });
  const missing = unreached();
  expect(missing.filter((path) => !exceptions.some(([, codes]) => codes.test(path)))).toEqual([]);
  for (const [reason, codes] of exceptions)
    expect(missing, reason).toContainEqual(expect.stringMatching(codes));
});

test.skipIf(!existsSync(CORPUS))(
  "at least 85% of a content mod's recipes resolve on average, from base items that survival offers",
  async () => {
    const folders = findMods(CORPUS).filter((path) => statSync(path).isDirectory());
    const { loaded } = await readMods({ modPaths: folders });
    const paths = loaded.filter(({ info, path }) => info?.type === 'content' && folders.includes(path));
    const { content, world } = await load(paths.map(({ path }) => path));

    const shares = content.mods
      .map(({ id }) => content.tallies.recipes.of(id))
      .filter(({ succeeded, failed }) => succeeded + failed > 0)
      .map(({ succeeded, failed }) => succeeded / (succeeded + failed));
    expect(shares.length).toBeGreaterThan(10);
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThanOrEqual(0.85);

    const wanted = Object.values(world.content.recipes)
      .flat()
      .filter(({ modId }) => modId !== 'game')
      .flatMap((recipe) => recipe.cells ?? recipe.ingredients ?? [recipe.ingredient])
      .flatMap((ingredient) => ingredient?.validStacks ?? ingredient ?? []);
    const lacking = [...new Map(wanted.map((one) => [JSON.stringify(one), one])).values()].filter((one) => {
      const choices = world.content.choicesFor(one);
      const isBase =
        choices.length > 0 && choices.every(({ kind, code }) => base.registry.defines(kind, code));
      return isBase && !choices.some((choice) => held.has(keyOf(choice)));
    });
    expect(wanted.length).toBeGreaterThan(1000);
    expect([...new Set(lacking.map(pathOf))]).toEqual([]);
  },
);
