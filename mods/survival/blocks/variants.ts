import { type BlockHooks, type BlockType, type Code, type Content, stackOf } from 'wildstead/api';

/** The sibling whose code ends in this state. */
export function withLastState(content: Content, block: BlockType, state: string): BlockType | undefined {
  return content.block(block.code.replace(/[^-]*$/, () => state));
}

export function lastStateOf(block: BlockType): string {
  return block.code.slice(block.code.lastIndexOf('-') + 1);
}

/** Settings often leave the domain off a block of the base game. */
export function blockNamed(content: Content, code: Code | undefined): BlockType | undefined {
  return code === undefined
    ? undefined
    : (content.block(code) ?? content.block(code.replace(/^.*:/, 'game:')));
}

/**
 * Hooks for a block that, however it is turned, is picked and dropped as one variant, so that it stacks.
 * A behaviour whose `handleDrops` is false keeps the drops of the block's file.
 */
export function carriedAs<Properties extends object>(
  variant: (content: Content, block: BlockType, properties: Properties) => BlockType | undefined,
): Required<Pick<BlockHooks<Properties>, 'resolvePick' | 'resolveDrops'>> {
  return {
    resolvePick: ({ world, block, properties }) =>
      stackOf(variant(world.content, block, properties) ?? block),
    resolveDrops: ({ world, block, properties, drops }) =>
      'handleDrops' in properties && !properties.handleDrops
        ? drops
        : [stackOf(variant(world.content, block, properties) ?? block)],
  };
}
