/** The most bytes of UTF-8 that one unit of a string can take. */
const BYTES_PER_UNIT = 3;
const LEAST_ROOM = 1 << 20;

/**
 * Encodes texts as UTF-8 into one buffer, so a result holds only until the next call. With room to spare, V8 need not
 * measure a text first, and is several times as fast as in `Buffer.from`. Room that is never written takes no memory.
 */
export function createEncoder(): (text: string) => Buffer {
  let room = Buffer.allocUnsafeSlow(LEAST_ROOM);
  return (text) => {
    const most = text.length * BYTES_PER_UNIT;
    if (room.length < most) room = Buffer.allocUnsafeSlow(most);
    return room.subarray(0, room.write(text));
  };
}
