/** Checks that a constant, static or `const fn` does only what can be done while compiling. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { describeKind, implOf, traitOf, typeckRoot } from "../../hir/definitions.ts";
import type { FunctionDef } from "../../hir/hir.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import { paramEnvOf, resolveMember } from "../../traits/traits.ts";
import type { Context } from "../../types/context.ts";
import { refType, STR } from "../../types/intern.ts";
import { typeText } from "../../types/print.ts";
import type { GenericArgs } from "../../types/type.ts";
import type { MirBody, Rvalue, RvalueOf, TerminatorOf } from "../mir.ts";
import { operandType, placeType } from "../places.ts";
import { INTERIOR_MUTABILITY, NEEDS_DROP } from "../qualifiers.ts";
import { isIndirect } from "../visit.ts";
import { trackQualifier } from "./qualified-locals.ts";

interface Checker {
  cx: Context;
  env: ParamEnv;
  body: MirBody;
  /** The name of this context for messages, such as "constants" in "not allowed in constants". */
  where: string;
}

/** The traits that today's library implements for compile time, as an unstable feature. That changes the error's code. */
const UNSTABLY_CONST_TRAITS =
  /^(PartialEq|PartialOrd|Ord|Clone|Default|Try|FromResidual|Index(Mut)?|Deref(Mut)?|From|Into|AsRef|Neg|Not|(Add|Sub|Mul|Div|Rem|Shl|Shr|BitAnd|BitOr|BitXor)(Assign)?)$/;

export function checkConstContext(cx: Context, body: MirBody): void {
  const { owner } = body;
  const where = {
    function: "constant functions",
    static: "statics",
    const: "constants",
    anonConst: "constants",
    closure: "constants",
  }[owner.kind];
  const checker: Checker = { cx, env: paramEnvOf(cx, typeckRoot(owner)), body, where };
  const errorsBefore = cx.errorCount();
  for (const { statements, terminator, isCleanup } of body.blocks) {
    if (isCleanup) continue;
    for (const statement of statements)
      if (statement.kind === "assign") checkRvalue(checker, statement.value, statement.span);
    if (terminator.kind === "call") checkCall(checker, terminator);
  }
  if (cx.errorCount() > errorsBefore) return;
  if (owner.kind !== "function") checkEndlessBorrows(checker);
  checkDrops(checker);
}

function checkRvalue({ cx, body, where }: Checker, value: Rvalue, span: Span): void {
  if (value.kind === "cast" && value.cast === "pointerToInt") {
    cx.error({ code: null, message: "pointers cannot be cast to integers during const eval", span });
  } else if (value.kind === "binary" && ["pointer", "fnPointer"].includes(operandType(body, value.left).kind)) {
    cx.error({ code: null, message: "pointers cannot be reliably compared during const eval", span });
  } else if (value.kind === "aggregate" && value.type.kind === "coroutine") {
    cx.error({ code: "E0658", message: `\`async\` blocks are not allowed in ${where}`, span });
  }
}

function isUnstablyConst({ cx, env }: Checker, def: FunctionDef, args: GenericArgs): boolean {
  if (!UNSTABLY_CONST_TRAITS.test(traitOf(def)?.name ?? "")) {
    return def.crate.name === "core" && /\/(option|result)(\/|\.rs)/.test(def.span.file.name) && implOf(def) !== null;
  }
  const resolved = resolveMember(cx, env, def, args);
  const isInCore = (arg: GenericArgs[number]): boolean => arg.kind !== "adt" || arg.def.crate.name === "core";
  return resolved?.kind === "item" && resolved.def.crate.name === "core" && args.every(isInCore);
}

function checkCall(checker: Checker, { callee, source, functionSpan }: TerminatorOf<"call">): void {
  const { cx, body, where } = checker;
  const type = operandType(body, callee);
  if (type.kind !== "fnItem") {
    cx.error({ code: null, message: `function pointer calls are not allowed in ${where}`, span: functionSpan });
    return;
  }
  const { def, args } = type;
  const isPanic = def.crate.isLibrary && (def.name === "panic_display" || def.name === "begin_panic");
  if (isPanic && args.at(-1) !== refType(STR, false)) {
    cx.error({
      code: null,
      message: "argument to `panic!()` in a const context must have type `&str`",
      span: functionSpan,
    });
  }
  if (def.kind === "variant" || def.item().isConst) return;
  const what = source === "operator" || source === "pattern" ? "operator" : `${describeKind(def)} \`${def.name}\``;
  const isUnstable = isUnstablyConst(checker, def, args);
  cx.error({
    code: isUnstable ? "E0658" : "E0015",
    message: `cannot call ${isUnstable ? "conditionally-const" : "non-const"} ${what} in ${where}`,
    span: functionSpan,
    help: `calls in ${where} are limited to constant functions, tuple structs and tuple variants`,
  });
}

/** A temporary that lives for ever is shared by all who use the constant, so nothing may change it. */
function checkEndlessBorrows({ cx, env, body }: Checker): void {
  const scoped = new Set<number>();
  const borrows: { value: RvalueOf<"ref" | "rawPointer">; block: number; index: number; span: Span }[] = [];
  body.blocks.forEach(({ statements }, block) => {
    statements.forEach((statement, index) => {
      if (statement.kind === "storageLive") scoped.add(statement.local);
      const value = statement.kind === "assign" ? statement.value : null;
      if (value?.kind === "ref" || value?.kind === "rawPointer")
        borrows.push({ value, block, index, span: statement.span });
    });
  });
  const endless = borrows.filter(({ value }) => !isIndirect(value.place) && !scoped.has(value.place.local));
  if (endless.length === 0) return;
  const hasInteriorMutability = trackQualifier(cx, env, body, INTERIOR_MUTABILITY);
  const isMutableStatic = body.owner.kind === "static" && body.owner.item().mutable;
  const rule = "borrows of temporaries that have their lifetime extended until the end of the program are not allowed";
  for (const { value, block, index, span } of endless) {
    if (value.kind === "ref" ? value.borrow === "mutable" : value.mutable) {
      if (!isMutableStatic) cx.error({ code: "E0764", message: `mutable ${rule}`, span });
    } else if (hasInteriorMutability(value.place, block, index)) {
      cx.error({ code: "E0492", message: `interior mutable shared ${rule}`, span });
    }
  }
}

function checkDrops({ cx, env, body, where }: Checker): void {
  if (!body.blocks.some(({ terminator }) => terminator.kind === "drop")) return;
  const needsDrop = trackQualifier(cx, env, body, NEEDS_DROP);
  const reported = new Set<number>();
  body.blocks.forEach(({ statements, terminator, isCleanup }, block) => {
    if (isCleanup || terminator.kind !== "drop") return;
    const { place } = terminator;
    if (reported.has(place.local) || !needsDrop(place, block, statements.length)) return;
    reported.add(place.local);
    cx.error({
      code: "E0493",
      message: `destructor of \`${typeText(placeType(body, place))}\` cannot be evaluated at compile-time`,
      span: place.projections.length === 0 ? at(body.locals, place.local).span : terminator.span,
      label: `the destructor for this type cannot be evaluated in ${where}`,
      notes: [{ span: terminator.span, text: "value is dropped here" }],
    });
  });
}
