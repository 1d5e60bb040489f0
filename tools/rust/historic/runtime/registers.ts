/** Scratch words for 64-bit arithmetic. Engines calculate on these in machine words, without a bigint for each step. */

/** A number while it is a safe integer, and a bigint only beyond that. So `===` and `<` compare two of them. */
export type Wide = number | bigint;

export const REGISTER_COUNT = 8;

interface Registers {
  REGISTERS: BigUint64Array;
  loadRegister: (index: number, value: Wide) => void;
  /** This function and those below it read the first register. */
  registerResult: (isSigned: boolean) => Wide;
  lowHalf: () => number;
  highHalf: () => number;
  setHalves: (high: number, low: number) => void;
}

/** A bundler makes a module's constants variables, and an engine then checks the arrays anew at every use. */
function createRegisters(): Registers {
  const unsigned = new BigUint64Array(REGISTER_COUNT);
  const signed = new BigInt64Array(unsigned.buffer);
  const halves = new Int32Array(unsigned.buffer);
  const lowIndex = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;
  const highIndex = 1 - lowIndex;

  const loadHalves = (index: number, value: number): void => {
    halves[2 * index + lowIndex] = value;
    halves[2 * index + highIndex] = Math.floor(value / 2 ** 32);
  };
  return {
    REGISTERS: unsigned,
    // A processor stalls when it reads a word that was just written in halves, so that is the last resort.
    loadRegister: (index, value) => {
      if (typeof value === "bigint") unsigned[index] = value;
      else if ((value | 0) === value) unsigned[index] = BigInt(value | 0);
      else loadHalves(index, value);
    },
    registerResult: (isSigned) => {
      const high = halves[highIndex] as number;
      const low = halves[lowIndex] as number;
      if (high === 0 && low >= 0) return low;
      if (!isSigned) return high >>> 21 === 0 ? high * 2 ** 32 + (low >>> 0) : (unsigned[0] as bigint);
      const value = high * 2 ** 32 + (low >>> 0);
      return Math.abs(value) < 2 ** 53 ? value : (signed[0] as bigint);
    },
    lowHalf: () => halves[lowIndex] as number,
    highHalf: () => halves[highIndex] as number,
    setHalves: (high, low) => {
      halves[highIndex] = high;
      halves[lowIndex] = low;
    },
  };
}

export const { REGISTERS, loadRegister, registerResult, lowHalf, highHalf, setHalves } = createRegisters();
