import type { IncomingMessage } from 'node:http';
import type { z } from 'zod';
import { decodeText } from '../../shared/content/decode-text.ts';
import { MAX_REQUEST_BYTES } from './protocol.ts';
import { Refusal } from './refusal.ts';
import { parseJson } from './request.ts';

/** Refuses as soon as the body is known to be too long. */
function readBytes(incoming: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(new Refusal(413, `A request may be ${MAX_REQUEST_BYTES / 1024} KiB at most. Send less.`));
    if (Number(incoming.headers['content-length']) > MAX_REQUEST_BYTES) return refuse();
    const pieces: Buffer[] = [];
    let size = 0;
    incoming.on('data', (piece: Buffer) => {
      if ((size += piece.length) > MAX_REQUEST_BYTES) refuse();
      else pieces.push(piece);
    });
    incoming.on('end', () => resolve(Buffer.concat(pieces)));
    incoming.on('error', () => reject(new Refusal(400, 'The request broke off. Send it again.')));
  });
}

export async function readText(incoming: IncomingMessage): Promise<string> {
  return decodeText(await readBytes(incoming));
}

export async function readJson<Body>(incoming: IncomingMessage, schema: z.ZodType<Body>): Promise<Body> {
  const value = parseJson(await readText(incoming));
  if (value === undefined) throw new Refusal(400, 'The body is not JSON. Send one JSON object.');
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new Refusal(
    400,
    `${path.join('.') || 'The body'} is wrong (${message}). Correct it and send it again.`,
  );
}
