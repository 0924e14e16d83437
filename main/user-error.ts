/** A failure that is not a bug. Its message names the cause and the remedy, and is shown as it is. */
export class UserError extends Error {}
