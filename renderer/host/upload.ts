import { UPLOAD_PIECE_BYTES } from '../../shared/protocol/calls/mod-calls.ts';

type Piece = { fileName: string; size: number; offset: number; piece: Uint8Array };

/** Sends a file to the launcher in pieces, until one is answered. */
export async function upload<Result>(
  file: File,
  send: (piece: Piece) => Promise<Result | null>,
): Promise<Result> {
  for (let offset = 0; ; offset += UPLOAD_PIECE_BYTES) {
    const piece = new Uint8Array(await file.slice(offset, offset + UPLOAD_PIECE_BYTES).arrayBuffer());
    const result = await send({ fileName: file.name, size: file.size, offset, piece });
    if (result !== null) return result;
  }
}
