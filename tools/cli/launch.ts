#!/usr/bin/env node
/** The executable. It is compiled on every start, so all else lies in a bundle that comes with its bytecode. */
import { loadBundle } from "../saved-bytecode.ts";
import { bundleOf } from "./bundles.ts";
import type * as Main from "./main.ts";

const args = process.argv.slice(2);
const { runCommandLine, tuneEngine } = loadBundle<typeof Main>(bundleOf(args[0])).exports;
tuneEngine(args[0]);
void runCommandLine(args).then(() => {
  // By then all output is written. Left to itself, Node would go on to take its heap apart piece by piece.
  process.once("beforeExit", () => process.exit());
});
