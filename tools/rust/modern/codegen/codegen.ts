/**
 * Compiles a checked program to a WebAssembly module. `collect.ts` finds the instances that `main` needs. Each is made
 * by `mono/`, improved by `optimize/` and encoded by `wasm/`, and those of the library are kept for later programs, so
 * that a program mostly costs its own functions and the linking.
 */
import type { RunResult, Sandbox } from "../../api.ts";
import { typeOf } from "../collect/collect.ts";
import { bug, required } from "../diagnostics/diagnostic.ts";
import { hasAttribute } from "../hir/attributes.ts";
import { unlessReported } from "../layout/monomorphic.ts";
import { bodyInstance } from "../lir/symbols.ts";
import { addressedInstance, functionItem, signatureLayout } from "../mono/callees.ts";
import { problem } from "../runtime/process.ts";
import { runModule } from "../runtime/runtime.ts";
import type { Context } from "../types/context.ts";
import { collectContents } from "./collect.ts";
import { linkModule } from "./wasm/module.ts";

/** Errors that appear only with monomorphisation are reported through `cx`, and the result must then not be called. */
export function compileProgram(cx: Context): (sandbox: Sandbox) => RunResult {
  const linked = unlessReported(() => {
    const main = functionItem(required(cx.entry, "entry point"), []);
    const start = bodyInstance(cx, cx.lang("start"), [signatureLayout(cx, main).output.type]);
    return linkModule(collectContents(cx, [start, addressedInstance(cx, main)]));
  });
  if (!linked && cx.errorCount() === 0) bug("code generation gave up without an error");
  if (hasOwnAllocator(cx)) {
    const message = "the bundled compiler does not support running a program with a global allocator of its own";
    return () => ({ outcome: "unsupported", problem: problem("unsupported", message) });
  }
  return (sandbox) => runModule(required(linked, "module"), sandbox);
}

/** Such an allocator would see other requests from our library than from the real one. `System` is the default. */
function hasOwnAllocator(cx: Context): boolean {
  return cx.definitions.some((def) => {
    const type = def.kind === "static" && hasAttribute(def, "global_allocator") ? typeOf(cx, def) : null;
    return type !== null && !(type.kind === "adt" && type.def.crate.isLibrary);
  });
}
