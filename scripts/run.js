// Behind every npm script. The tasks are in tasks.ts.
import { runInCheckout } from './checkout.js';
import { endWithNpm } from './end-with-npm.js';

endWithNpm();
await runInCheckout(process.argv[2], process.argv.slice(3));
