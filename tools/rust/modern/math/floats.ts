/** Converts between floats and their bits. */
const view = new DataView(new ArrayBuffer(8));

export function floatFromBits(bits: bigint, width: number): number {
  if (width === 32) {
    view.setUint32(0, Number(bits));
    return view.getFloat32(0);
  }
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

/** Rounds to the width. Every NaN becomes the positive quiet one, whatever the engine keeps of its bits. */
export function floatToBits(value: number, width: number): bigint {
  if (Number.isNaN(value)) return width === 32 ? 0x7fc00000n : 0x7ff8000000000000n;
  if (width === 32) {
    view.setFloat32(0, value);
    return BigInt(view.getUint32(0));
  }
  view.setFloat64(0, value);
  return view.getBigUint64(0);
}

export function bitLength(value: bigint): number {
  return value === 0n ? 0 : value.toString(2).length;
}

/** Rounds once, where going through `f64` to `f32` would round twice. */
export function integerToFloat(value: bigint, width: number): number {
  if (width === 64) return Number(value);
  if (value < 0n) return -integerToFloat(-value, width);
  const dropped = BigInt(Math.max(0, bitLength(value) - 53));
  const kept = value >> dropped;
  const sticky = kept << dropped === value ? 0n : 1n;
  return Math.fround(Number((kept | sticky) << dropped));
}

export function roundTiesEven(value: number): number {
  const rounded = Math.round(value);
  const even = rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
  return even === 0 ? value * 0 : even;
}

/** Exact, which `2 ** exponent` is not in every engine. */
export function powerOfTwo(exponent: number): number {
  if (exponent > 1023) return Infinity;
  if (exponent < -1022) return powerOfTwo(exponent + 52) * Number.EPSILON;
  view.setUint32(0, (exponent + 1023) << 20);
  view.setUint32(4, 0);
  return view.getFloat64(0);
}
