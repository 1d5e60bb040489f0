/** Finds the function that a program starts in. */
import { report } from "./diagnostics/error-log.ts";
import { unsupported } from "./diagnostics/errors.ts";
import type { Crate, FunctionDefinition, Program } from "./resolve/definitions.ts";
import { hasAttribute } from "./syntax/attributes.ts";
import type { IntegerName } from "./syntax/token.ts";
import { signatureOf } from "./types/declarations/signatures.ts";
import type { Type } from "./types/type.ts";

/** Null for a crate that declares itself a library, and for one that is in error for lack of a `main`. */
export function findEntryPoint({ crate, edition }: Program): FunctionDefinition | null {
  const functions = crate.definitions.filter((item): item is FunctionDefinition => item.kind === "function");
  const marked = (name: string): FunctionDefinition[] =>
    functions.filter((item) => hasAttribute(item.node.attributes, name));
  if (edition.library.allowsOwnStart) {
    if (hasAttribute(crate.attributes, "no_main")) return foreignMain(crate, marked("no_mangle"));
    const [start, secondStart] = marked("start");
    if (secondStart) report("name", secondStart.span, "several functions are marked `#[start]`");
    if (start) return start;
  }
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

/** Under `#![no_main]` it is the linker that looks for `main`, and it checks no types. */
function foreignMain(crate: Crate, unmangled: FunctionDefinition[]): FunctionDefinition {
  const main = unmangled.find(({ name }) => name === "main");
  if (main && hasStartSignature(main, ["int", "i32"])) return main;
  return unsupported(main?.span ?? crate.root.span, "`#![no_main]` without a `#[no_mangle]` function like C's `main`");
}

/** Whether the program starts as one in C does: with a count and its arguments, to return its exit status. */
export function startsLikeC({ crate, edition }: Program, entry: FunctionDefinition): boolean {
  const isOwnStart = hasAttribute(entry.node.attributes, "start") || hasAttribute(crate.attributes, "no_main");
  return edition.library.allowsOwnStart && isOwnStart;
}

function hasStartSignature(start: FunctionDefinition, integers: IntegerName[]): boolean {
  const { parameters, result } = signatureOf(start);
  const [count, words, ...others] = parameters.map(({ type }) => type);
  const isNumber = (type?: Type): boolean => type?.kind === "integer" && integers.includes(type.name);
  const behind = (type?: Type): Type | undefined =>
    type?.kind === "pointer" && type.sigil === "raw" && type.mutability === "immutable" ? type.target : undefined;
  const byte = behind(behind(words));
  const isPlain = others.length === 0 && start.typeParameters.length === 0;
  return isPlain && isNumber(count) && isNumber(result) && byte?.kind === "integer" && byte.name === "u8";
}

function checkStartFunction(start: FunctionDefinition): void {
  const { purity, abi } = signatureOf(start);
  if (hasStartSignature(start, ["int"]) && purity !== "unsafe" && abi === null) return;
  report("type", start.span, "the `#[start]` function has the wrong type", { help: "it is a `fn(int, **u8) -> int`" });
}

export function checkEntryPoint(program: Program, main: FunctionDefinition): void {
  if (!startsLikeC(program, main)) checkMain(program, main);
  else if (!hasAttribute(program.crate.attributes, "no_main")) checkStartFunction(main);
}

function checkMain(program: Program, main: FunctionDefinition): void {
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
