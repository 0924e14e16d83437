import type { modDatabaseCalls } from '../../../shared/protocol/calls/mod-database-calls.ts';
import type { CallHandlers } from '../page-link.ts';
import type { LauncherParts } from './launcher-parts.ts';

export function modDatabaseHandlers(
  _parts: LauncherParts,
): Pick<CallHandlers, keyof typeof modDatabaseCalls> {
  return {};
}
