// An install from a git URL runs no script but this before it packs. npm also runs it after each install in
// a checkout, where there is nothing to do; only when packing does it set this variable.
import { runInCheckout } from './checkout.js';

if (process.env.npm_package_resolved) await runInCheckout('build', []);
