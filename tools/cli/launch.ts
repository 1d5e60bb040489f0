#!/usr/bin/env node
/** The executable. The command lies in a second file, since Node's compile cache covers only what is loaded later. */
import { loadBundle } from "../installation.ts";
import type * as Main from "./main.ts";

const { runCommandLine } = loadBundle<typeof Main>("command");
void runCommandLine(process.argv.slice(2)).then(() => {
  // All output is written by `beforeExit`. Exiting at once skips the time that Node would spend freeing its heap.
  process.once("beforeExit", () => process.exit());
});
