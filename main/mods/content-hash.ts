import { hash } from 'node:crypto';

const HASH_DIGITS = 32;

export function hashOf(content: Uint8Array | string): string {
  return hash('sha256', content).slice(0, HASH_DIGITS);
}
