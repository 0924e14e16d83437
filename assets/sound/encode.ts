import { createOggEncoder } from 'wasm-media-encoders';
import type { Recording } from './catalogue.ts';
import { SAMPLE_RATE, type Signal } from './signal.ts';

const encoder = await createOggEncoder();
/** Music is long, and has nothing above 4 kHz, so one sample in this many is enough. */
const MUSIC_STRIDE = 3;

/** Mono Ogg Vorbis. The stream's serial number is fixed, so that the same signal gives the same bytes. */
export function encode(full: Signal, kind: Recording['kind']): Buffer {
  const stride = kind === 'music' ? MUSIC_STRIDE : 1;
  const signal = new Float32Array(Math.ceil(full.length / stride)).map((_, i) => full[i * stride]);
  encoder.configure({
    sampleRate: SAMPLE_RATE / stride,
    channels: 1,
    vbrQuality: kind === 'music' ? 2 : 4,
    oggSerialNo: 1,
  });
  // Copied at once: the encoder reuses its memory.
  const start = Buffer.from(encoder.encode([signal]));
  return Buffer.concat([start, encoder.finalize()]);
}
