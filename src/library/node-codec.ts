import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { PORTABLE_CODEC, type Codec } from '../xlsx/codec';

/** Higher levels take twice as long to save a tenth. */
const LEVEL = 1;
const deflateInPool = promisify(zlib.deflateRaw);

function checksummer(): (piece: Uint8Array) => number {
  let checksum = 0;
  return (piece) => (piece.length === 0 ? checksum : (checksum = zlib.crc32(piece, checksum)));
}

/** Node's zlib, which packs the pieces of a sheet on other cores while the next are written. */
export const NODE_CODEC: Codec = {
  // Node has had the checksum since 20.15.
  checksummer: () => ('crc32' in zlib ? checksummer() : PORTABLE_CODEC.checksummer()),
  deflate: (bytes) => zlib.deflateRawSync(bytes, { level: LEVEL }),
  async deflatePiece(bytes) {
    // With room for all of its output, a piece is packed in one go, and never waits for this thread.
    const chunkSize = zlib.constants.Z_DEFAULT_CHUNK + (bytes.length >> 2);
    const packed = await deflateInPool(bytes, { level: LEVEL, chunkSize, finishFlush: zlib.constants.Z_SYNC_FLUSH });
    return [new Uint8Array(packed)];
  },
  inflate(packed, size) {
    try {
      return zlib.inflateRawSync(packed, { chunkSize: size + zlib.constants.Z_MIN_CHUNK, maxOutputLength: size + 1 });
    } catch {
      return null;
    }
  },
};
