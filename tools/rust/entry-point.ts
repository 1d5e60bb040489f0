/** Finds the function that a program starts in. */
import { report } from "./diagnostics/error-log.ts";
import { unsupported } from "./diagnostics/errors.ts";
import type { FunctionDefinition, Program } from "./resolve/definitions.ts";
import { hasAttribute } from "./syntax/attributes.ts";
import { signatureOf } from "./types/declarations/signatures.ts";
import type { Type } from "./types/type.ts";

/** Null for a crate that declares itself a library, and for one that is in error for lack of a `main`. */
export function findEntryPoint({ crate, edition }: Program): FunctionDefinition | null {
  const functions = crate.definitions.filter((item): item is FunctionDefinition => item.kind === "function");
  const marked = (name: string): FunctionDefinition[] =>
    functions.filter((item) => hasAttribute(item.node.attributes, name));
  const [start] = marked("start");
  if (start) unsupported(start.span, "`#[start]`");
  const [chosen, rival] = marked("main");
  if (rival) report("name", rival.span, "several functions are marked `#[main]`");
  const free = functions.filter((item) => item.name === "main" && !item.owner && !item.foreign);
  const [named, namesake] = free.filter((item) => edition.library.findsMainAnywhere || item.scope === crate.root);
  if (named && namesake && !chosen) {
    const notes = [{ span: named.span, text: "the first one" }];
    report("name", namesake.span, "several functions are called `main`, in whatever module", { notes });
  }
  const main = chosen ?? named;
  if (main) return main;
  if (
    crate.attributes.some(
      ({ name, value }) => name === "crate_type" && value?.kind === "string" && value.value !== "bin",
    )
  ) {
    return null;
  }
  const span = { ...crate.root.span, end: crate.root.span.start };
  report("name", span, "the program has no `main` function", {
    notes: free.map((item) => ({ span: item.span, text: "this one is not at the top level" })),
  });
  return null;
}

export function checkEntryPoint(program: Program, main: FunctionDefinition): void {
  const { lifetimes, types } = main.node.generics;
  if (lifetimes.length + types.length > 0) {
    report("type", main.span, "`main` cannot have type parameters or lifetimes");
    return;
  }
  const { parameters, result, purity, abi, constraints } = signatureOf(main);
  const takesArguments = program.edition.library.mainTakesArguments;
  const [first, ...others] = parameters;
  const parametersFit = !first || (takesArguments && others.length === 0 && isStringVector(first.type));
  const isPlain = constraints.length === 0 && (takesArguments || (purity !== "unsafe" && abi === null));
  if (parametersFit && isPlain && result.kind === "unit") return;
  report("type", main.span, "`main` has the wrong type", {
    help: `it returns nothing, and takes ${takesArguments ? "nothing or one vector of strings" : "nothing"}`,
  });
}

function isStringVector(type: Type): boolean {
  const contents = (owner: Type): Type | null =>
    owner.kind === "pointer" && owner.sigil === "owned" ? owner.target : null;
  const vector = contents(type);
  return vector?.kind === "slice" && contents(vector.element)?.kind === "str";
}
