import { bark } from '../materials/bark.ts';
import { branches, leaves } from '../materials/leaves.ts';
import { endGrain, longGrain, planks } from '../materials/timber.ts';
import { WOODS, type Wood } from '../tables/woods.ts';
import { alternates, type TextureSet } from './texture-set.ts';

export function* trees(): TextureSet {
  for (const [name, wood] of Object.entries<Wood>(WOODS)) {
    const upright = bark(...wood.bark, { seed: name, index: 1 });
    yield [`block/wood/bark/${name}`, upright];
    yield [`block/wood/bark/${name}-h`, upright.transposed()];
    yield [`block/wood/treetrunk/${name}`, endGrain(wood, wood.bark[0], name)];
    yield [`block/wood/debarked/${name}`, longGrain(wood, name)];
    yield* alternates(`block/wood/planks/${name}`, 2, (at) => planks(wood, at));
    const foliage = wood.leaves;
    if (foliage) yield* alternates(`block/plant/leaves/${name}`, 2, (at) => leaves(...foliage, at));
  }
  yield ['block/plant/leaves/branches', branches()];
}
