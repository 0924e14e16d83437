import { type JsonNode, ListNode, ObjectNode, type Place } from '../../../shared/content/json/nodes.ts';
import type { AssetIndex } from '../../../shared/content/load/asset-index.ts';
import type { BindContext, Schema } from '../../../shared/content/schema/index.ts';

function isUsable(node: JsonNode, place: Place, schema: Schema<unknown>, context: BindContext): boolean {
  const value = schema.bind(node, place, context);
  // An empty list is a choice; one whose entries were all dropped is not.
  const wasEmpty = node instanceof ListNode && node.values.length === 0;
  return Array.isArray(value) ? value.length > 0 || wasEmpty : value !== undefined;
}

/** `node`, with each setting that is absent or unusable taken from `original`. */
function mend(
  node: JsonNode,
  original: JsonNode,
  place: Place,
  schema: Schema<unknown>,
  context: BindContext,
): JsonNode {
  const { type } = schema;
  if (type.kind !== 'object' || !(node instanceof ObjectNode && original instanceof ObjectNode)) {
    return isUsable(node, place, schema, context) ? node : original;
  }
  const mended = node.copy();
  for (const [name, field] of Object.entries(type.fields)) {
    const [own, base] = [node, original].map((file) => file.indexIgnoringCase(name.toLowerCase()));
    if (base < 0) continue;
    const value = mend(
      node.values[own] ?? null,
      original.values[base],
      place,
      field.schema as Schema<unknown>,
      context,
    );
    mended.put(own, name, value, place);
  }
  return mended;
}

/** Reads worldgen files so that what a mod breaks in one of the base game's stays as it was. */
export class WorldgenFiles {
  readonly #assets: AssetIndex;

  constructor(assets: AssetIndex) {
    this.#assets = assets;
  }

  /** In every domain. */
  namesIn(folder: string): string[] {
    return this.#assets.listJson(folder).toSorted();
  }

  /** A file that stands or falls as a whole. */
  read<T>(name: string, schema: Schema<T>): T | undefined {
    const value = this.#assets.bind(name, schema);
    const original = this.#assets.original(name);
    const root = original && this.#assets.read(name);
    // An empty file is how a mod switches one off.
    if (!original || !root) return value;
    const quiet = this.#quietContext(name);
    return isUsable(root.node, root.place, schema, quiet)
      ? value
      : schema.bind(original.node, original.place, quiet);
  }

  /** A file whose settings each stand or fall alone. */
  readSettings<T>(name: string, schema: Schema<T>): T | undefined {
    const value = this.#assets.bind(name, schema);
    const original = this.#assets.original(name);
    if (!original) return value;
    const quiet = this.#quietContext(name);
    const node = mend(this.#assets.read(name)?.node ?? null, original.node, original.place, schema, quiet);
    return schema.bind(node, original.place, quiet);
  }

  /** For a second reading, whose faults the first has reported. */
  #quietContext(name: string): BindContext {
    return { ...this.#assets.contextFor(name), report() {} };
  }
}
