import { BASE_DOMAIN, toCode } from '../codes.ts';
import { list, located, record, text } from '../schema/index.ts';
import type { Code } from '../values.ts';
import type { AssetIndex } from './asset-index.ts';

type Kind = 'block' | 'item' | 'entity';

const KINDS: Record<string, Kind> = { bir: 'block', iir: 'item', eir: 'entity' };
const COMMAND = /^\/?(bir|iir|eir)\s+(?:remapq?|map)\s+(\S+)\s+(\S+)(?:\s+force)?$/;

const remapsSchema = record(list(located(text)));

/** Old code to new, keyed `<kind> <code>`. */
export type Renames = ReadonlyMap<string, Code>;

/** Those declared in each `config/remaps.json` whose old code is gone and whose new one, after further renames, is there. */
export function loadRenames(assets: AssetIndex, isDefined: (kind: Kind, code: Code) => boolean): Renames {
  const declared = new Map<string, { kind: Kind; from: Code; to: Code }>();
  for (const name of assets.listJson('config/remaps.json')) {
    for (const { value, place } of Object.values(assets.bind(name, remapsSchema) ?? {}).flat()) {
      const [, command, ...codes] = COMMAND.exec(value.trim().toLowerCase()) ?? [];
      const [to, from] = codes.map((code) => toCode(code, BASE_DOMAIN));
      if (command) declared.set(`${KINDS[command]} ${from}`, { kind: KINDS[command], from, to });
      else
        assets.reporter.report(place, {
          severity: 'warning',
          code: 'invalid-remap',
          problem: `"${value}" is not a rename, and is skipped.`,
          remedy: 'Write "/bir remapq NEW OLD force" for a block, /iir for an item, or /eir for an entity.',
        });
    }
  }

  const renames = new Map<string, Code>();
  for (const [key, { kind, from }] of declared) {
    // A Set's loop reaches what is added on the way, and ends at a circle.
    const chain = new Set([from]);
    for (const code of chain)
      if (!isDefined(kind, code)) chain.add(declared.get(`${kind} ${code}`)?.to ?? code);
    const last = [...chain][chain.size - 1];
    if (last !== from && isDefined(kind, last)) renames.set(key, last);
  }
  return renames;
}
