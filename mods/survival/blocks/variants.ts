import { type BlockHooks, type BlockType, type Content, stackOf } from 'wildstead/api';

/** The sibling whose code ends in this state. */
export function withLastState(content: Content, block: BlockType, state: string): BlockType | undefined {
  return content.block(block.code.replace(/[^-]*$/, () => state));
}

export function lastStateOf(block: BlockType): string {
  return block.code.slice(block.code.lastIndexOf('-') + 1);
}

/** Hooks for a block that, however it is turned, is picked and dropped as one variant, so that it stacks. */
export function carriedAs<Properties>(
  variant: (content: Content, block: BlockType, properties: Properties) => BlockType | undefined,
): Required<Pick<BlockHooks<Properties>, 'resolvePick' | 'resolveDrops'>> {
  return {
    resolvePick: ({ world, block, properties }) =>
      stackOf(variant(world.content, block, properties) ?? block),
    resolveDrops: ({ world, block, properties }) => [
      stackOf(variant(world.content, block, properties) ?? block),
    ],
  };
}
