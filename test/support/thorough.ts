/** `THOROUGH=1 npm test` takes the largest sizes and every case, where the usual run takes a sample. */
export const IS_THOROUGH = Boolean(process.env.THOROUGH);

/** Marks a browser test that only the thorough run takes. */
export const THOROUGH = { tag: '@thorough' };
