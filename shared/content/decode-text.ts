const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const SNIFFED_BYTES = 512;
/** Windows-1252 from 0x80 to 0x9F; the rest equals Unicode. Some runtimes' decoders get this range wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function sniffUtf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // No other text has zero bytes, while in UTF-16 each ASCII character has one.
  const zeros = [0, 0];
  for (let i = 0; i < Math.min(bytes.length, SNIFFED_BYTES); i++) if (bytes[i] === 0) zeros[i & 1]++;
  if (zeros[0] === zeros[1] || bytes.length % 2 === 1) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Reads a text file however it was saved: UTF-8, UTF-16 or Windows-1252, with or without a byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = sniffUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return strictUtf8.decode(bytes);
  } catch {
    const lenient = new TextDecoder().decode(bytes);
    // Windows-1252 hardly ever forms valid UTF-8, so any that does means UTF-8 with stray bytes.
    if ((bytes[0] === 0xef && bytes[1] === 0xbb) || /[\u0080-\ufffc]/.test(lenient)) return lenient;
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  }
}
