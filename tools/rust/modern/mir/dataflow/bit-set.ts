/** Sets of small numbers. The two sets of an operation have the same capacity. */
export type BitSet = Int32Array;

export function emptySet(capacity: number): BitSet {
  return new Int32Array((capacity + 31) >>> 5);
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

/** Tells whether `target` grew. */
export function unionInto(target: BitSet, source: BitSet): boolean {
  let grew = false;
  for (let word = 0; word < target.length; word++) {
    const before = target[word] ?? 0;
    const after = before | (source[word] ?? 0);
    if (after === before) continue;
    target[word] = after;
    grew = true;
  }
  return grew;
}

export function bitsOf(set: BitSet): number[] {
  const bits: number[] = [];
  set.forEach((value, word) => {
    for (let rest = value; rest !== 0; rest &= rest - 1) bits.push(word * 32 + 31 - Math.clz32(rest & -rest));
  });
  return bits;
}
