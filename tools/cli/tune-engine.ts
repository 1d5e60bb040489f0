// Once a flag has changed, V8 refuses the bytecode that Node keeps for its own modules, so this large one comes first.
import "node:crypto";
import { setFlagsFromString } from "node:v8";

/** Flags come and go, and V8 complains of one that it does not know. This is the V8 of Node 20. */
const TUNED_VERSION = "11.3.";

/**
 * A command is over before most optimised code has repaid its cost, which is a third of a build's processor time.
 * With twenty times the usual budget, V8 optimises only what a very large book keeps busy.
 */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith(TUNED_VERSION)) setFlagsFromString("--interrupt-budget=1500000");
}
