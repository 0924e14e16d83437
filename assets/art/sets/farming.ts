import { crop, CROP_STAGES, deadCrop, sapling } from '../materials/crops.ts';
import { crust, flesh, kernels, pulp, rind } from '../materials/foodstuff.ts';
import { berries, blossoms, herb, moss, strewn } from '../materials/garden.ts';
import { gourdSide, gourdTop, runner } from '../materials/gourds.ts';
import { soil } from '../materials/ground.ts';
import { leaves, type LeafShape } from '../materials/leaves.ts';
import { mix } from '../paint/colour.ts';
import { CROPS } from '../tables/crops.ts';
import { FLOWERS } from '../tables/flowers.ts';
import { BERRIES, FRUITS, GRAINS, HERBS, VEGETABLES } from '../tables/harvest.ts';
import { WOODS, type Wood } from '../tables/woods.ts';
import { alternates, family, single, type TextureSet } from './texture-set.ts';

const BUSH_LEAVES: Record<keyof typeof BERRIES, [number, LeafShape]> = {
  blueberry: [0x5c8c54, 'oval'],
  cranberry: [0x587c3c, 'lance'],
  redcurrant: [0x649444, 'palmate'],
  whitecurrant: [0x749c4c, 'lobed'],
  blackcurrant: [0x508040, 'palmate'],
};

export function* farming(): TextureSet {
  for (const [name, kind] of Object.entries(CROPS)) {
    for (let stage = 1; stage <= CROP_STAGES; stage++)
      yield [`block/plant/crop/${name}/${stage}`, crop(kind, stage, name)];
  }
  yield ['block/plant/crop/dead', deadCrop()];
  yield ['block/plant/crop/pumpkin/runner', runner(CROPS.pumpkin.green)];
  for (const [state, colour] of Object.entries({ green: 0x7c9c40, ripe: VEGETABLES.pumpkin })) {
    yield [`block/plant/crop/pumpkin/${state}-side`, gourdSide(colour)];
    yield [`block/plant/crop/pumpkin/${state}-top`, gourdTop(colour)];
  }
  for (const name of ['carrot', 'turnip', 'parsnip', 'onion'] as const)
    yield single(`block/plant/crop/${name}/bulb`, (at) => rind(CROPS[name].ripe, at));
  // The two planes of a carrot's crossed leaves, which face east and south.
  for (const side of 'es') {
    yield* alternates(`block/plant/crop/carrot/${side}`, 3, ({ seed, index }) =>
      herb({ ...CROPS.carrot, height: 6 + index * 6 + Number(side === 'e') }, seed),
    );
  }
  for (const [name, { bark, leaves: foliage }] of Object.entries<Wood>(WOODS)) {
    if (foliage)
      yield [
        `block/plant/sapling/${name}`,
        sapling(bark[0], foliage[1], mix(foliage[0], 0x387820, 0.72), name),
      ];
  }
  for (const [name, kind] of Object.entries(BUSH_LEAVES))
    yield single(`block/plant/berrybush/leaves/${name}`, (at) => leaves(...kind, at));
  yield single('block/plant/berrybush/leaves/thicket', (at) => leaves(0x4c8040, 'oval', at));
  const { pineapple: _pineapple, saguaro: _saguaro, ...onBushes } = FRUITS;
  yield* family(
    'block/plant/berrybush/fruit/*',
    { ...onBushes, olive: 0x483c50, blossom: 0xf4d4e0 },
    berries,
  );
  yield* family('block/plant/herb/*', HERBS, (kind, { seed }) => herb({ ...kind, height: 16 }, seed));
  yield ['block/plant/herb/bambooshoots', herb({ green: 0xa4b858, height: 26, leaf: 'blade' }, 'bamboo')];
  yield [
    'block/plant/reeds/papyrus',
    herb({ green: 0x689c3c, height: 29, leaf: 'blade', head: 0xb8cc60 }, 'papyrus'),
  ];
  const lily = FLOWERS.lilyofthevalley;
  yield* alternates('block/plant/flower/petal/lilyofthevalley', 2, (at) => blossoms(lily.petals, at));
  yield* alternates('block/plant/flower/stem/lilyofthevalley', 2, ({ index }) =>
    herb({ green: lily.green, height: 12 + index * 4, leaf: 'broad' }, 'lily'),
  );
  yield* family('block/plant/*', { moss: 0x648440, sod: 0x5c7c38 }, moss);
  yield single('block/clay/planter/soil', (at) => soil(0x584430, 'roots', at));
  yield single('block/wood/trough/large/singlehay', (at) => strewn(0xc6a654, at));

  yield* family('item/food/fruit/*', FRUITS, rind);
  const { redapple: _red, pinkapple: _pink, yellowapple: apple, ...others } = FRUITS;
  for (const [drink, tint] of Object.entries({ cider: 0x6c3c14, spirit: 0xf4f8fc })) {
    yield* family(`block/liquid/portion/${drink}/*`, { apple, ...others }, (colour, at) =>
      rind(mix(colour, tint, 0.45), at),
    );
  }
  yield* family('item/food/vegetable/*', VEGETABLES, rind);
  yield* family('item/food/grain/*', GRAINS, kernels);
  yield* family(
    'item/food/meat/*',
    { raw: 0xb04c48, cooked: 0x8c5434, cured: 0x884038, poultry: 0xe4b4a0, fish: 0xa8b4b8 },
    flesh,
  );
  yield* family(
    'item/food/bread/*',
    { dough: 0xe4d4ac, partbaked: 0xdcbc80, perfect: 0xb87c3c, charred: 0x443024 },
    crust,
  );
  yield* family(
    'item/food/meal/*',
    {
      porridge: 0xdcc89c,
      gravy: 0x784828,
      stew: 0x98803c,
      soup: 0xc0a860,
      eggs: 0xf0d060,
      jam: 0x8c2040,
      mushroom: 0xa88460,
    },
    pulp,
  );
  yield* family('block/food/pie/fill-*', FRUITS, pulp);
  for (const [name, colour] of Object.entries(GRAINS)) {
    const baked = [0xe4d4ac, 0xd8ac68, 0xb47c40, 0x54382c];
    yield* alternates(`block/food/pie/${name}`, baked.length, (at) =>
      crust(mix(baked[at.index - 1], colour, 0.15), at),
    );
  }
}
