import { createOggEncoder } from 'wasm-media-encoders';
import { SAMPLE_RATE, type Signal } from './signal.ts';

const encoder = await createOggEncoder();

/** Mono Ogg Vorbis. The stream's serial number is fixed, so that the same signal gives the same bytes. */
export function encode(signal: Signal): Buffer {
  encoder.configure({ sampleRate: SAMPLE_RATE, channels: 1, vbrQuality: 4, oggSerialNo: 1 });
  // Copied at once: the encoder reuses its memory.
  const start = Buffer.from(encoder.encode([signal]));
  return Buffer.concat([start, encoder.finalize()]);
}
