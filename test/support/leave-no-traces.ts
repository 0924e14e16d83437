import { afterAll } from 'vitest';

const wasFrozen = Object.isFrozen(Object.prototype);

afterAll(() => {
  if (!wasFrozen && Object.isFrozen(Object.prototype))
    throw new Error(
      'This file runs a code mod. Give it the comment "This file runs the sandbox", so that it gets a process of its own.',
    );
});
