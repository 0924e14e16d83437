import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { constants, crc32, inflateRawSync } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import { isLitter, type ModFile } from '../../shared/content/mods/mod-files.ts';
import { checkModSize, ModRefusal } from './mod-size.ts';

// The zip stays in memory, packed, and nothing is ever extracted to disk. So a player can replace or
// delete it while a world runs, and loading can read any file at once.

const [STORED, DEFLATED] = [0, 8];
const LOCAL_HEADER = { length: 30, nameLengthAt: 26, extraLengthAt: 28 };
/** Enough packed bytes for a file's first few, whatever code tables precede them. */
const PACKED_START_BYTES = 1024;

function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  // Many tools write UTF-8 without setting the flag that says so.
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return name
    .replaceAll('\\', '/')
    .replace(/^(?:\.\/)+/, '')
    .normalize('NFC');
}

function zippedFile(zip: Buffer, entry: Entry, path: string): ModFile {
  const {
    relativeOffsetOfLocalHeader: header,
    compressedSize,
    uncompressedSize,
    compressionMethod,
    crc32: checksum,
  } = entry;
  const packed = (): Buffer => {
    const start =
      header +
      LOCAL_HEADER.length +
      zip.readUInt16LE(header + LOCAL_HEADER.nameLengthAt) +
      zip.readUInt16LE(header + LOCAL_HEADER.extraLengthAt);
    return zip.subarray(start, start + compressedSize);
  };
  return {
    path,
    size: () => uncompressedSize,
    read() {
      // The stated size was checked against the limits, so a file may not unpack to more.
      const bytes =
        compressionMethod === STORED
          ? packed()
          : inflateRawSync(packed(), { maxOutputLength: uncompressedSize || 1 });
      if (crc32(bytes) !== checksum) throw new Error('its checksum in the zip is wrong');
      return bytes;
    },
    readStart() {
      const start = packed().subarray(0, PACKED_START_BYTES);
      return compressionMethod === STORED
        ? start
        : inflateRawSync(start, { finishFlush: constants.Z_SYNC_FLUSH });
    },
  };
}

export async function readZip(path: string): Promise<ModFile[]> {
  const zip = await readFile(path);
  const files: ModFile[] = [];
  let bytes = 0;
  try {
    const directory = await yauzl.fromBufferPromise(zip, { decodeStrings: false });
    for await (const entry of directory.eachEntry()) {
      const name = nameOf(entry);
      if (yauzl.validateFileName(name)) {
        throw new ModRefusal(
          'unsafe-path',
          `The zip holds "${name}", which lies outside the mod.`,
          'Zip the mod again from inside its folder.',
        );
      }
      if (name.endsWith('/') || name === '' || isLitter(name)) continue;
      if (entry.isEncrypted() || ![STORED, DEFLATED].includes(entry.compressionMethod)) {
        throw new ModRefusal(
          'invalid-zip',
          `"${name}" is encrypted, or packed by an unusual method.`,
          'Zip the mod again, with Deflate and no password.',
        );
      }
      checkModSize(files.push(zippedFile(zip, entry, name)), (bytes += entry.uncompressedSize));
    }
  } catch (error) {
    if (error instanceof ModRefusal) throw error;
    throw new ModRefusal(
      'invalid-zip',
      'The file is not a zip, or is damaged.',
      'Download it again. A mod is a folder or a .zip; unpack other archives first.',
    );
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}
