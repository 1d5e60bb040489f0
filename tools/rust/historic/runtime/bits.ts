/** Counting and reordering the bits of an integer of any width. */
import { highHalf, loadRegister, lowHalf, registerResult, setHalves, type Wide } from "./registers.ts";

/** Puts the value in the first register, without the copies of its sign. */
function loadBits(value: Wide, bits: number): void {
  loadRegister(0, value);
  if (bits < 64) setHalves(0, lowHalf() & (-1 >>> (32 - bits)));
}

function onesInHalf(half: number): number {
  let count = 0;
  for (let rest = half; rest !== 0; rest &= rest - 1) count += 1;
  return count;
}

export function countOnes(value: Wide, bits: number): number {
  loadBits(value, bits);
  return onesInHalf(highHalf()) + onesInHalf(lowHalf());
}

export function leadingZeros(value: Wide, bits: number): number {
  loadBits(value, bits);
  const inRegister = highHalf() === 0 ? 32 + Math.clz32(lowHalf()) : Math.clz32(highHalf());
  return inRegister - (64 - bits);
}

function lowestOneIn(half: number): number {
  return 31 - Math.clz32(half & -half);
}

export function trailingZeros(value: Wide, bits: number): number {
  loadBits(value, bits);
  if (lowHalf() !== 0) return lowestOneIn(lowHalf());
  return highHalf() === 0 ? bits : 32 + lowestOneIn(highHalf());
}

function reverseBytes(half: number): number {
  return (half << 24) | ((half & 0xff00) << 8) | ((half >>> 8) & 0xff00) | (half >>> 24);
}

export function swapBytes(value: Wide, bits: number, isSigned: boolean): Wide {
  loadBits(value, bits);
  const top = reverseBytes(lowHalf());
  if (bits < 64) return isSigned ? top >> (32 - bits) : top >>> (32 - bits);
  setHalves(top, reverseBytes(highHalf()));
  return registerResult(isSigned);
}
