const OVERLAP_SECONDS = 0.06;

const loops = new WeakMap<AudioBuffer, AudioBuffer>();

/** A copy whose end is faded into its start. Chromium pads some Ogg files, so even a perfect loop would click. */
export function seamless(buffer: AudioBuffer): AudioBuffer {
  const known = loops.get(buffer);
  if (known) return known;
  const { sampleRate, numberOfChannels } = buffer;
  const overlap = Math.floor(Math.min(OVERLAP_SECONDS * sampleRate, buffer.length / 4));
  const loop = new AudioBuffer({ sampleRate, numberOfChannels, length: buffer.length - overlap });
  for (let channel = 0; channel < numberOfChannels; channel++) {
    const source = buffer.getChannelData(channel);
    const target = loop.getChannelData(channel);
    target.set(source.subarray(0, target.length));
    for (let i = 0; i < overlap; i++) {
      const angle = (i / overlap) * (Math.PI / 2);
      target[i] = source[i] * Math.sin(angle) + source[target.length + i] * Math.cos(angle);
    }
  }
  loops.set(buffer, loop);
  return loop;
}
