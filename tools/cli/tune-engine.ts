import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

/** Flags come and go, and V8 complains of one that it does not know. This is the V8 of Node 20. */
const TUNED_VERSION = "11.3.";

/**
 * A command is over before most optimised code has repaid its cost, which is a third of a build's processor time.
 * With sixty times the usual budget, V8 optimises only what a very large book keeps busy.
 */
const OPTIMISE_LATE = "--interrupt-budget=4000000";

/** Most of a book stays alive, so a larger young generation frees little more, and fresh memory is dear. */
const SMALL_YOUNG_GENERATION = "--semi-space-growth-factor=1";

/** V8 would compile each pattern twice: for its interpreter, and on the second use to machine code. */
const COMPILE_PATTERNS_ONCE = "--no-regexp-tier-up";

/** In a book of this size, the many small collections cost more than the fresh memory. */
const LARGE_BOOK_CHARACTERS = 2_000_000;
const GROWING_YOUNG_GENERATION = "--semi-space-growth-factor=2";

let charactersUntilGrowth = Number.POSITIVE_INFINITY;

/** For `onText`: lets the young generation grow again once the book turns out to be large. */
export function retuneForText(characters: number): void {
  charactersUntilGrowth -= characters;
  if (charactersUntilGrowth > 0) return;
  charactersUntilGrowth = Number.POSITIVE_INFINITY;
  setFlagsFromString(GROWING_YOUNG_GENERATION);
}

export function tuneEngine(command: string | undefined): void {
  // `doc run` has the interpreter's bytecode still to load, and tunes the engine after that.
  if (!process.versions.v8.startsWith(TUNED_VERSION) || command === "run") return;
  // Once a flag has changed, V8 refuses the bytecode that Node keeps for its own modules, so these come first.
  for (const name of ["node:crypto", "node:os", "node:timers/promises"]) createRequire(import.meta.url)(name);
  setFlagsFromString(OPTIMISE_LATE);
  setFlagsFromString(COMPILE_PATTERNS_ONCE);
  // remark makes much garbage that lives for a while, and needs the room.
  if (command === "check") return;
  setFlagsFromString(SMALL_YOUNG_GENERATION);
  charactersUntilGrowth = LARGE_BOOK_CHARACTERS;
}
