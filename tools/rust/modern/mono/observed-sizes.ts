/** Keeps a program from learning a size that would be another one with rustc. */
import type { Span } from "../../common/span.ts";
import { unsupported } from "../diagnostics/diagnostic.ts";
import { layoutOf } from "../layout/layout.ts";
import type { Layout } from "../layout/shape.ts";
import type { Context } from "../types/context.ts";
import { typeAt } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import type { Type } from "../types/type.ts";

/** The library's types that hold other fields than the real ones. Locks, files and the like are all in `std`. */
const DIFFERENT_OUTSIDE_STD = new Set(["BTreeMap", "VecDeque"]);
const SAME_IN_STD = new Set(["Error", "ErrorKind", "PathBuf", "Path", "OsString", "OsStr", "Instant", "SystemTime"]);

function partThatDiffers({ type, variants, element }: Layout): Type | null {
  if (type.kind === "coroutine") return type;
  if (type.kind === "adt" && type.def.crate.isLibrary) {
    const { crate, name } = type.def;
    if (crate.name === "std") return SAME_IN_STD.has(name) ? null : type;
    if (DIFFERENT_OUTSIDE_STD.has(name)) return type;
  }
  const parts = element ? [element] : variants.flatMap(({ fields }) => fields);
  return parts.map(partThatDiffers).find((part) => part !== null) ?? null;
}

/** For a call in the user's own code. */
export function refuseUnfaithfulSize(cx: Context, callee: Type, span: Span): void {
  if (callee.kind !== "fnItem" || !callee.def.crate.isLibrary) return;
  if (callee.def.name !== "size_of" && callee.def.name !== "size_of_val") return;
  const part = partThatDiffers(layoutOf(cx, typeAt(callee.args, 0)));
  if (part) unsupported(`asking for the size of \`${typeText(part)}\`, which rustc lays out differently`, span);
}
