/** A set of small integers. Sets that meet must have been made with the same size. */
export type BitSet = Uint32Array;

export function emptySet(size: number): BitSet {
  return new Uint32Array((size + 31) >>> 5);
}

export function hasBit(set: BitSet, bit: number): boolean {
  return ((set[bit >>> 5] ?? 0) & (1 << bit)) !== 0;
}

export function addBit(set: BitSet, bit: number): void {
  set[bit >>> 5] = (set[bit >>> 5] ?? 0) | (1 << bit);
}

export function removeBit(set: BitSet, bit: number): void {
  set[bit >>> 5] = (set[bit >>> 5] ?? 0) & ~(1 << bit);
}

/** Changes `target`, and tells whether it did. */
export function mergeInto(target: BitSet, source: BitSet, join: "union" | "intersection"): boolean {
  let hasChanged = false;
  for (let index = 0; index < target.length; index++) {
    const before = target[index] ?? 0;
    const other = source[index] ?? 0;
    target[index] = join === "union" ? before | other : before & other;
    hasChanged ||= target[index] !== before;
  }
  return hasChanged;
}

/** Visits the members from `start` up to `end`, passing over a whole word at a time where there are none. */
export function forEachBitIn(set: BitSet, start: number, end: number, visit: (bit: number) => void): void {
  for (let bit = start; bit < end; bit++) {
    if (set[bit >>> 5] === 0) bit |= 31;
    else if (hasBit(set, bit)) visit(bit);
  }
}
