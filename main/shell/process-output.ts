const KEPT_CHARACTERS = 16_384;

/** Passes a process's output on to our stderr. The function returned gives the last of it. */
export function followOutput(streams: (NodeJS.ReadableStream | null)[]): () => string {
  let tail = '';
  for (const stream of streams) {
    stream?.setEncoding('utf8').on('data', (text: string) => {
      tail = (tail + text).slice(-KEPT_CHARACTERS);
      process.stderr.write(text);
    });
  }
  return () => tail;
}

/** Whoever read our output may be gone, and a failed log line must not cut a last save short. */
export function tolerateClosedOutput(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
}
