import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INSTALL_DIR } from '../../main/install-paths.ts';
import { Watchdog } from '../../main/mods/code/watchdog.ts';
import { loadMods } from '../../main/mods/load-mods.ts';
import { cueFor } from '../../renderer/audio/effect-cues.ts';
import { takesOf } from '../../renderer/audio/sound-bank.ts';
import { pageAt } from '../../renderer/gui/handbook/page.ts';
import { ClientHandbook } from '../../renderer/mods/client-handbook.ts';
import { shapeAsset, textureAsset, toCode } from '../../shared/content/codes.ts';
import { addressOf } from '../../shared/handbook/shelves.ts';
import { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { SOUND_ASSETS } from '../support/base-sounds.ts';

const { content, registry, behaviors } = await loadMods({ log() {}, watchdog: new Watchdog(() => {}) });
const { assets } = content;
const { creatures } = registry.data;
const types = [...registry.blocks, ...registry.items];
const files = new Set([...assets.list('textures/'), ...assets.list('shapes/')]);
const lacking = (list, has) => list.filter((each) => !has(each)).map((each) => each.code ?? each);
const partsOf = (look) => [look, ...[...(look.alternates ?? []), ...(look.overlays ?? [])].flatMap(partsOf)];

const sounds = {
  has: (name) => SOUND_ASSETS.includes(name),
  names: (prefix) => SOUND_ASSETS.filter((name) => name.startsWith(prefix)),
};
const known = new Map();
function isSound(written) {
  if (!known.has(written)) known.set(written, takesOf(toCode(written, 'game'), sounds).length > 0);
  return known.get(written);
}

test('every block that is drawn, every item and every creature has textures and a shape of its own', () => {
  const isDressed = ({ textures, shape }) => {
    const pictures = Object.values(textures)
      .flatMap(partsOf)
      .map(({ base }) => textureAsset(base));
    const shapes = (shape ? partsOf(shape) : []).map(({ base }) => shapeAsset(base));
    // A shape may bring its own textures, and the next test would show one that is missing.
    const isBare = pictures.length === 0 && (!shape || shape.base === 'game:block/basic/cube');
    return (
      !isBare &&
      !pictures.includes(textureAsset('game:unknown')) &&
      [...pictures, ...shapes].every((name) => files.has(name))
    );
  };
  expect(
    lacking(
      types.filter(({ drawType }) => drawType !== 'empty'),
      isDressed,
    ),
  ).toEqual([]);
  expect(creatures.length).toBeGreaterThan(20);
  expect(lacking(creatures, ({ look }) => look && isDressed(look))).toEqual([]);
});

test('a client is offered no stand-in: each texture, shape and sound is a file', () => {
  const offered = Object.keys(assets.manifest()).filter((name) => /:(textures|shapes|sounds)\//.test(name));
  expect(offered.length).toBeGreaterThan(2000);
  expect(lacking(offered, (name) => files.has(name) || sounds.has(name))).toEqual([]);
});

test('every block that can be aimed at is heard when it is placed, hit and broken, and when it is walked on', () => {
  const isHeard = (block) =>
    ['place', 'hit', 'break', ...(block.collisionBoxes.length > 0 ? ['walk'] : [])].every((action) =>
      cueFor({ type: 'block', action, blockId: block.id }, registry.blocks, isSound),
    );
  expect(
    lacking(
      registry.blocks.filter(({ drawType }) => drawType !== 'empty'),
      isHeard,
    ),
  ).toEqual([]);
});

test('every creature that can be hurt has its three calls, and every sound that the rules name exists', () => {
  const mortal = creatures.filter((creature) =>
    creature.behaviors.some(({ name }) => /^health$/i.test(name)),
  );
  const hasCalls = ({ sounds: calls }) =>
    ['idle', 'hurt', 'death'].every((call) => calls[call] && isSound(calls[call]));
  expect(lacking(mortal, hasCalls)).toEqual([]);
  // These speak through the rules instead.
  expect(
    lacking(creatures, (each) => mortal.includes(each) || /:(player|trader-\w+)$/.test(each.code)),
  ).toEqual([]);

  const named = globSync('mods/survival/**/*.ts', { cwd: INSTALL_DIR }).flatMap((file) =>
    [
      ...readFileSync(join(INSTALL_DIR, file), 'utf8').matchAll(
        /(?:playSound\(\s*|(?:SOUND|SPLASH) = )'([^']+)'/g,
      ),
    ].map(([, code]) => code),
  );
  expect(named.length).toBeGreaterThan(20);
  expect(lacking(named, isSound)).toEqual([]);
});

test('every block, item and creature has a name, and a handbook page under it', () => {
  const handbook = new ClientHandbook(new LoadedWorld(registry, behaviors), assets.lang('en'));
  const hasPage = (address) => {
    const page = pageAt(handbook, address);
    return page && !/^$|game:|[{}]/.test(page.title) && page.parts.length > 0;
  };
  // The turns and states of a block share a name, and a missing name is the code, which none shares.
  const byName = new Map(types.map((type) => [type.kind + handbook.lang.nameOf(type), type]));
  expect(lacking([...byName.values()], (type) => hasPage(addressOf(type)))).toEqual([]);
  expect(lacking(creatures, ({ code }) => hasPage(`creatures/${code}`))).toEqual([]);
});

test('every description is of something, and all that the first tools and metal take is described', () => {
  const lang = assets.lang('en');
  const keys = types.map(({ kind, code }) => `${kind}desc-${code.slice('game:'.length)}`);
  const english = JSON.parse(readFileSync(join(INSTALL_DIR, 'assets/game/lang/en.json'), 'utf8'));
  const written = Object.keys(english).filter((key) => /^(item|block)desc-/.test(key));
  const all = `\n${keys.join('\n')}\n`;
  expect(lacking(written, (key) => all.includes(`\n${key}\n`.split('*')[0]))).toEqual([]);

  const early = types.filter(({ code }) =>
    /:(clay|crucible|toolmold|ingot|(pick)?axehead|firepit)-/.test(code),
  );
  expect(early.length).toBeGreaterThan(50);
  expect(lacking(early, (type) => lang.descriptionOf(type))).toEqual([]);
});
