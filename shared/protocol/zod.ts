import { z } from 'zod';

// Zod probes for `eval` as each schema is built, which the page's CSP would report. Schemas that the
// page loads take `z` from here, so that this has run first.
z.config({ jitless: true });

export { z };
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes');
