import type { modDetailCalls } from '../../../shared/protocol/calls/mod-detail-calls.ts';
import type { CallHandlers } from '../page-link.ts';
import type { LauncherParts } from './launcher-parts.ts';

export function modDetailHandlers(_parts: LauncherParts): Pick<CallHandlers, keyof typeof modDetailCalls> {
  return {};
}
