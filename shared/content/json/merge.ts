import { type JsonNode, ListNode, ObjectNode } from './nodes.ts';

interface MergeRule {
  keyOf(key: string): string;
  joinsLists: boolean;
}

function merge(under: ObjectNode, over: ObjectNode, rule: MergeRule): ObjectNode {
  const result = under.copy();
  const indexOfKey = new Map(under.keys.map((key, index) => [rule.keyOf(key), index]));
  for (const [i, key] of over.keys.entries()) {
    const index = indexOfKey.get(rule.keyOf(key)) ?? -1;
    const old: JsonNode | undefined = result.values[index];
    let value = over.values[i];
    if (value === null && index >= 0) continue;
    if (old instanceof ObjectNode && value instanceof ObjectNode) value = merge(old, value, rule);
    else if (rule.joinsLists && old instanceof ListNode && value instanceof ListNode) {
      value = new ListNode(old.values.concat(value.values), old.places.concat(value.places));
    }
    result.put(index, key, value, over.places[i]);
  }
  return result;
}

/** For ByType values and patches: objects recurse, lists join, null changes nothing. */
export function mergeAdding(under: ObjectNode, over: ObjectNode): ObjectNode {
  return merge(under, over, { keyOf: (key) => key, joinsLists: true });
}

/** For `inheritFrom`: keys match in any case, lists replace, null changes nothing. */
export function mergeInheriting(parent: ObjectNode, child: ObjectNode): ObjectNode {
  return merge(parent, child, { keyOf: (key) => key.toLowerCase(), joinsLists: false });
}
