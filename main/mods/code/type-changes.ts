import type { FinalizeApi } from '../../../shared/api/mod.ts';
import { Registry } from '../../../shared/content/registry.ts';
import type { CollectibleType } from '../../../shared/content/types.ts';
import { check } from '../../../shared/modding/checks.ts';
import { copyJsonObject } from '../../../shared/modding/plain-data.ts';
import { z } from '../../../shared/protocol/zod.ts';
import type { Smelting } from './defined-content.ts';

const amount = z.number().min(0);
const whole = z.int().min(0);
const itemChanges = z.strictObject({
  maxStackSize: z.int().min(1),
  materialDensity: amount,
  durability: whole,
  attackPower: amount,
  toolTier: whole,
  attributes: z.record(z.string(), z.json()),
});
const blockChanges = itemChanges.extend({
  resistance: amount,
  requiredMiningTier: whole,
  lightAbsorption: whole,
  replaceable: whole,
  fertility: whole,
  climbable: z.boolean(),
  walkSpeedMultiplier: amount.max(10),
  dragMultiplier: amount,
});

/** Collects what mods change about loaded types. The types themselves are frozen, so it makes a new registry. */
export class TypeChanges {
  readonly #registry: Registry;
  readonly #changes = new Map<CollectibleType, object>();

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  get api(): Pick<FinalizeApi, 'changeBlock' | 'changeItem'> {
    return {
      changeBlock: (code, changes) =>
        this.#change(
          'block',
          code,
          check('a change to a block', blockChanges.partial(), copyJsonObject(changes)),
        ),
      changeItem: (code, changes) =>
        this.#change(
          'item',
          code,
          check('a change to an item', itemChanges.partial(), copyJsonObject(changes)),
        ),
    };
  }

  addSmelting({ input, output, seconds, temperature }: Smelting): void {
    const defaults = {
      burnTemperature: 0,
      burnDuration: 0,
      heatResistance: 500,
      maxTemperature: 0,
      smokeLevel: 1,
      requiresContainer: false,
      smeltingType: 'smelt',
    };
    const own = this.#typeOf(input.kind, input.code).combustibleProps;
    this.#typeOf(output.kind, output.code);
    const smelted = {
      meltingPoint: temperature,
      meltingDuration: seconds,
      smeltedRatio: input.count,
      smeltedStack: output,
    };
    this.#change(input.kind, input.code, { combustibleProps: { ...defaults, ...own, ...smelted } });
  }

  apply(): Registry {
    if (this.#changes.size === 0) return this.#registry;
    const changed = <Type extends CollectibleType>(type: Type): Type =>
      this.#changes.has(type) ? { ...type, ...this.#changes.get(type) } : type;
    const { data } = this.#registry;
    return new Registry({ ...data, blocks: data.blocks.map(changed), items: data.items.map(changed) });
  }

  #typeOf(kind: CollectibleType['kind'], code: string): CollectibleType {
    const type = this.#registry.typeOf({ kind, code });
    if (type.isPlaceholder) throw new Error(`There is no ${kind} "${code}".`);
    return type;
  }

  #change(kind: CollectibleType['kind'], code: string, changes: object): void {
    const type = this.#typeOf(kind, code);
    this.#changes.set(type, { ...this.#changes.get(type), ...changes });
  }
}
