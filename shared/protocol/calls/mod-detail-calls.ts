import type { CallTable } from './call-table.ts';

export const modDetailCalls = {} as const satisfies CallTable;
