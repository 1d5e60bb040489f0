import type { Pieces } from "../site-files.ts";

/** The most bytes of UTF-8 that one unit of a string can take. */
const BYTES_PER_UNIT = 3;

/** The buffer's initial size. It can be generous, since pages of memory that are never written cost nothing. */
const FIRST_ROOM = 16 << 20;

/**
 * Encodes texts as UTF-8 into one buffer, so a result holds only until the next call. With room to spare, V8 need not
 * measure a text first, and is several times as fast as in `Buffer.from`.
 */
export function createEncoder(): (pieces: Pieces) => Buffer {
  let room = Buffer.allocUnsafeSlow(FIRST_ROOM);
  return (pieces) => {
    let length = 0;
    for (const piece of pieces) {
      const needed = length + piece.length * BYTES_PER_UNIT;
      if (room.length < needed) {
        const larger = Buffer.allocUnsafeSlow(Math.max(needed, 4 * length));
        room.copy(larger, 0, 0, length);
        room = larger;
      }
      length += room.write(piece, length);
    }
    return room.subarray(0, length);
  };
}
