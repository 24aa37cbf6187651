import { inflateRawSync } from 'node:zlib';
import { NODE_CODEC } from '../../src/library/node-codec';
import type { Codec } from '../../src/xlsx/codec';
import { packPieces } from '../../src/xlsx/zip';

/** It reads its bytes as late as it may. */
const SLOW_CODEC: Codec = {
  ...NODE_CODEC,
  deflatePiece: (bytes) => new Promise((resolve) => setTimeout(() => resolve(NODE_CODEC.deflatePiece(bytes)), 5)),
};

test.each([0, 1000, 1 << 19, 5_000_001])(
  '%d bytes are packed whole, though each piece overwrites the last',
  async (size) => {
    const whole = Buffer.alloc(size, Array.from({ length: 997 }, (_, at) => at).join());
    function* pieces() {
      const buffer = Buffer.alloc(700_000);
      for (let at = 0, length = 1; at < size; at += length) {
        length = Math.min(3 * length, buffer.length);
        yield buffer.subarray(0, whole.copy(buffer, 0, at, at + length));
      }
    }
    const entry = await packPieces('sheet.xml', pieces(), SLOW_CODEC);
    expect(inflateRawSync(entry.packed).equals(whole)).toBe(true);
    expect([entry.size, entry.checksum]).toEqual([size, NODE_CODEC.checksummer()(whole)]);
  },
);
