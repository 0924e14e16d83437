import type { MessageTable } from '../../../shared/protocol/endpoint.ts';
import { z } from '../../../shared/protocol/zod.ts';

export const toInspectorProcess = {
  inspect: {
    id: 0,
    body: z.object({ modId: z.string(), modPaths: z.array(z.string()), trusted: z.array(z.string()) }),
  },
} as const satisfies MessageTable;
