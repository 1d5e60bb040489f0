#!/usr/bin/env node
/** The executable. The command lies in a second file, since Node's compile cache covers only what is loaded later. */
import { loadBundle } from "../installation.ts";
import type * as Main from "./main.ts";

const { runCommandLine } = loadBundle<typeof Main>("command");
void runCommandLine(process.argv.slice(2)).then(() => {
  // By then all output is written. Left to itself, Node would go on to take its heap apart piece by piece.
  process.once("beforeExit", () => process.exit());
});
