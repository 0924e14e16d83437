#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { runUnderNode } from './newer-node.js';

// A checkout may need installing and building first. The published package comes built.
if (existsSync(new URL('checkout.js', import.meta.url))) {
  await (await import('./checkout.js')).runInCheckout('wildstead', process.argv.slice(2));
} else {
  await runUnderNode(22, () => import('../dist/cli.js'));
}
