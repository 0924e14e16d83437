import {
  type BlockContext,
  FACES,
  TICKS_PER_SECOND,
  defineBlockBehavior,
  neighbor,
  property,
} from 'wildstead/api';
import { LiquidFlow, SOURCE_LEVEL } from './liquid-flow.ts';
import { blockNamed } from './variants.ts';

function flowSoon({ world, position, properties }: BlockContext<{ spreadDelay: number }>): void {
  world.scheduleTick(position, (properties.spreadDelay / 1000) * TICKS_PER_SECOND);
}

export const finiteSpreadingLiquid = defineBlockBehavior('FiniteSpreadingLiquid', {
  description: 'Water and lava run downhill from their sources, and dry up without them.',
  properties: {
    spreadDelay: property.integer(150, 'Milliseconds from a change to the next step.'),
    multiplySpread: property.boolean(true, 'False spreads one way on level ground, not four.'),
    collidesWith: property.text('', 'The liquid code of a liquid that this one turns solid.'),
    sourceReplacementCode: property.code("What that liquid's sources become."),
    flowingReplacementCode: property.code('What the rest of that liquid becomes.'),
  },

  onAdded: flowSoon,
  onNeighborChanged: flowSoon,

  onScheduledTick({ world, position, block, properties }) {
    for (const beside of FACES.map((face) => neighbor(position, face))) {
      const other = world.liquidAt(beside);
      if (other.liquidCode !== properties.collidesWith) continue;
      const code =
        other.liquidLevel === SOURCE_LEVEL
          ? properties.sourceReplacementCode
          : properties.flowingReplacementCode;
      const solid = blockNamed(world.content, code);
      if (solid) world.setBlock(beside, solid);
    }
    new LiquidFlow(world, position, block).step(properties.multiplySpread);
  },
});
