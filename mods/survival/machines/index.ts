import type { CommonApi, FinalizeApi } from 'wildstead/api';
import { machineOf, triggersOn } from './machine-data.ts';
import { machine } from './machine.ts';

export const machines = {
  start(api: CommonApi): void {
    api.registerClass(machine);
  },

  finalize(api: FinalizeApi): void {
    for (const block of api.content.blocks) {
      const rules = block.className === machine.name ? machineOf(block) : undefined;
      if (!rules) continue;
      const contextTags = [
        ...[block.attributes.contextTags ?? []].flat(),
        'machine',
        ...(rules.hasInput || triggersOn(rules, 'ItemPlacedInMachine').length > 0 ? ['machine_input'] : []),
        ...(rules.hasOutput || rules.outputRules.length > 0 ? ['machine_output'] : []),
      ];
      api.changeBlock(block.code, { attributes: { ...block.attributes, contextTags } });
    }
  },
};
