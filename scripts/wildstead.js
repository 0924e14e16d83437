#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { runUnderNode } from './newer-node.js';

if (existsSync(new URL('run.js', import.meta.url))) {
  // A checkout, which may need installing and building first. The published package comes built.
  process.argv.splice(2, 0, 'wildstead');
  await import('./run.js');
} else {
  await runUnderNode(22, () => import('../dist/cli.js'));
}
