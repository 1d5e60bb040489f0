#!/usr/bin/env node
/** The executable. It is compiled on every start, so all else lies in a bundle that comes with its bytecode. */
import { loadBundle } from "../saved-bytecode.ts";
import type * as Main from "./main.ts";

const { runCommandLine, tuneEngine } = loadBundle<typeof Main>("command").exports;
tuneEngine(process.argv[2]);
await runCommandLine(process.argv.slice(2));
// By then all output is written. Left to itself, Node would go on to take its heap apart piece by piece.
process.once("beforeExit", () => process.exit());
