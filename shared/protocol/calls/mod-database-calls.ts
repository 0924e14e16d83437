import type { CallTable } from './call-table.ts';

export const modDatabaseCalls = {} as const satisfies CallTable;
