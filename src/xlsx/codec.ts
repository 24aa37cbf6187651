import { Deflate, ZipPassThrough, deflateSync } from 'fflate';

/** Deflate and its checksum. A host with a faster way than JavaScript's brings its own. */
export interface Codec {
  /** A function that takes the pieces of a file in turn, and gives the CRC-32 of all so far. */
  checksummer(): (piece: Uint8Array) => number;
  deflate(bytes: Uint8Array): Uint8Array;
  /** A stretch of a stream, which ends on a whole byte so that the next can be joined to it. */
  deflatePiece(bytes: Uint8Array): Promise<Uint8Array[]>;
  /** Null where the bytes are damaged, or come to more than `size`. */
  inflate?(packed: Uint8Array, size: number): Uint8Array | null;
}

const LEVEL = 2;

export const PORTABLE_CODEC: Codec = {
  checksummer() {
    const stream = new ZipPassThrough('');
    stream.ondata = (): void => undefined;
    return (piece) => {
      stream.push(piece, true);
      return stream.crc >>> 0;
    };
  },
  deflate: (bytes) => deflateSync(bytes, { level: LEVEL }),
  async deflatePiece(bytes) {
    const chunks: Uint8Array[] = [];
    const stream = new Deflate({ level: LEVEL }, (chunk) => chunks.push(chunk));
    stream.push(bytes);
    stream.flush(true);
    return chunks;
  },
};
