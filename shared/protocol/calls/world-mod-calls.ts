import type { CallTable } from './call-table.ts';

export const worldModCalls = {} as const satisfies CallTable;
