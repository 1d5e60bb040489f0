/** Error E0599, with the likeliest reason. */
import { closestName } from "../../../common/spelling.ts";
import { unsupported } from "../../diagnostics/diagnostic.ts";
import { describeKind } from "../../hir/definitions.ts";
import { resolve } from "../../infer/infer.ts";
import { headOf } from "../../types/head.ts";
import { ERROR, F64, I32, U8 } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { type Checker, fail, isErroneous, quoted } from "../checker.ts";
import { extensionCandidates, inherentCandidates, type Lookup } from "./candidates.ts";
import { type ProbeStep, pickFrom } from "./probe.ts";

function sortOf(type: Type): string {
  if (type.kind === "adt") return describeKind(type.def);
  if (type.kind === "ref") return type.mutable ? "mutable reference" : "reference";
  return type.kind === "param" ? "type parameter" : "type";
}

function memberNames(checker: Checker, type: Type): string[] {
  const head = headOf(type);
  const members = head ? checker.cx.inherentImpls(head).flatMap((impl) => impl.item().members) : [];
  return [...members, ...(type.kind === "adt" ? type.def.item().variants : [])].map(({ name }) => name);
}

function adviceFor(checker: Checker, steps: readonly ProbeStep[], lookup: Lookup): string | null {
  const { name } = lookup;
  const traits = checker.cx.allTraitsWith(name);
  for (const candidate of extensionCandidates(traits, lookup)) {
    if (candidate.kind === "extension" && pickFrom(checker, steps, [[candidate]], lookup)) {
      return `the trait \`${candidate.trait.name}\` provides \`${name}\`, but is not in scope: import it with \`use\``;
    }
  }
  for (const { type } of steps) {
    const hasField =
      type.kind === "adt" &&
      type.def
        .item()
        .variants[0]?.item()
        .fields.some((field) => field.name === name);
    if (hasField && lookup.isMethodCall) return `\`${name}\` is a field, not a method`;
    if (inherentCandidates(checker, type, lookup).length > 0)
      return `\`${name}\` exists, but its trait bounds are not satisfied`;
    if (inherentCandidates(checker, type, { ...lookup, isMethodCall: false }).length > 0) {
      return `\`${name}\` has no \`self\` parameter, so call it as \`Type::${name}(…)\``;
    }
  }
  const [trait] = traits;
  if (trait) return `\`${name}\` comes from the trait \`${trait.name}\`, which this type does not implement`;
  const similar = closestName(
    name,
    steps.flatMap(({ type }) => memberNames(checker, type)),
  );
  return similar ? `there is an item with a similar name: \`${similar}\`` : null;
}

/** The item may come from a trait, or an impl of one, that only the real library has. */
function refuseIfLacking(checker: Checker, steps: readonly ProbeStep[], { name, span, scope }: Lookup): void {
  const { cx } = checker;
  if (cx.lacksMember("other", name)) unsupported(`the trait method \`${name}\``, span);
  for (const trait of scope.traitsWith(name)) {
    for (const { type } of steps) {
      const head = headOf(type);
      if (head && cx.lacksImpl(trait, head)) unsupported(`\`${trait.name}\` for ${quoted(checker, type)}`, span);
    }
  }
}

export function reportNotFound(checker: Checker, receiver: Type, steps: readonly ProbeStep[], lookup: Lookup): Type {
  const type = resolve(checker.infer, receiver);
  if (isErroneous(checker, type)) return ERROR;
  refuseIfLacking(checker, steps, lookup);
  const { name, span } = lookup;
  const isNumberMethod = [I32, U8, F64].some((number) => inherentCandidates(checker, number, lookup).length > 0);
  if (type.kind === "infer" && (isNumberMethod || checker.cx.allTraitsWith(name).length > 0)) {
    const message = `can't call method \`${name}\` on ambiguous numeric type ${quoted(checker, type)}`;
    return fail(checker, {
      code: "E0689",
      span,
      message,
      help: `give the number a type, such as \`${type.sort === "int" ? "i32" : "f64"}\``,
    });
  }
  const isEnum = type.kind === "adt" && type.def.item().keyword === "enum";
  const kind = lookup.isMethodCall ? "method" : `${isEnum ? "variant" : "function"} or associated item`;
  const help = adviceFor(checker, steps, lookup);
  return fail(checker, {
    code: "E0599",
    span,
    message: `no ${kind} named \`${name}\` found for ${sortOf(type)} ${quoted(checker, type)} in the current scope`,
    label: `${kind} not found in ${quoted(checker, type)}`,
    ...(help ? { help } : {}),
  });
}
