/** Errors about lifetimes that are not known to outlive others. */
import { at, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { implOf } from "../../hir/definitions.ts";
import { ENVIRONMENT_LOCAL } from "../../mir/mir.ts";
import { predicateText, typeText } from "../../types/print.ts";
import type { HiddenType } from "../constraints/opaque.ts";
import type { TypedBody } from "../constraints/state.ts";
import { blame, constraintPath } from "../regions/blame.ts";
import { type Cause, isExternal, type RegionId, type Regions, STATIC_ID, type TypeTest } from "../regions/graph.ts";
import { demandsOf, type Violation } from "../regions/solve.ts";
import { requirementSubject } from "./explain.ts";
import { argumentWith, paramOfRegion, regionName, variableWith, writtenName } from "./region-names.ts";

export function universalError(typed: TypedBody, violation: Violation): Diagnostic {
  const { regions, body } = typed;
  const { longer, shorter } = violation;
  const cause = blame(constraintPath(regions, longer, shorter)) ?? { category: "boring", span: body.span };
  const escapes = !isExternal(regions, longer) && isExternal(regions, shorter);
  const specific =
    missingLifetime(typed, longer, shorter, cause) ??
    missingLifetime(typed, shorter, longer, cause) ??
    (escapes ? escapeError(typed, violation, cause) : null);
  if (specific) return specific;
  const [longerName, shorterName] = [regionName(typed, longer), regionName(typed, shorter)];
  const [longerWritten, shorterWritten] = [writtenName(regions, longer), writtenName(regions, shorter)];
  const notes = [longer, shorter].flatMap((id) => {
    const span = paramOfRegion(regions, id)?.span;
    return span
      ? [
          {
            span,
            text: writtenName(regions, id)
              ? `${regionName(typed, id)} is defined here`
              : `this is ${regionName(typed, id)}`,
          },
        ]
      : [];
  });
  const bound =
    longerWritten && shorterWritten && shorter !== STATIC_ID ? `\`${longerWritten}: ${shorterWritten}\`` : null;
  return {
    code: null,
    message: "lifetime may not live long enough",
    span: cause.span,
    label: `${requirementSubject(cause)} requires that ${longerName} must outlive ${shorterName}`,
    notes,
    help: bound ? `add the bound ${bound}` : "give both references the same named lifetime, or use an owned value",
  };
}

/** E0621: a parameter's elided lifetime would have to be a named one. A trait's impl is not free to change that. */
function missingLifetime(typed: TypedBody, elided: RegionId, named: RegionId, cause: Cause): Diagnostic | null {
  const { regions, body } = typed;
  const { owner } = body;
  const name = writtenName(regions, named);
  const argument = argumentWith(typed, elided);
  if (owner.kind !== "function" || !name || named === STATIC_ID || argument === null) return null;
  if (writtenName(regions, elided) || paramOfRegion(regions, elided)?.owner !== owner) return null;
  if (implOf(owner)?.item().trait || (argument === 1 && owner.item().hasSelf)) return null;
  const variable = variableWith(typed, elided);
  const where = variable?.name ? `the type of \`${variable.name}\`` : "parameter type";
  return {
    code: "E0621",
    message: `explicit lifetime required in ${where}`,
    span: cause.span,
    label: `lifetime \`${name}\` required`,
    help: `add the lifetime \`${name}\` to ${where}`,
  };
}

export function bodyNoun({ body: { owner } }: TypedBody): string {
  if (owner.kind === "closure") return owner.item().form === "closure" ? "closure" : "async block";
  return owner.kind === "function" && owner.item().hasSelf ? "method" : "function";
}

function escapeError(typed: TypedBody, { longer, shorter }: Violation, cause: Cause): Diagnostic | null {
  const { body, signature } = typed;
  const { category, span } = cause;
  const receiver = body.locals[ENVIRONMENT_LOCAL]?.type;
  if (category === "return" && longer === signature.environment && receiver?.kind === "ref" && receiver.mutable) {
    return {
      code: null,
      message: "captured variable cannot escape `FnMut` closure body",
      span,
      label: "returns a reference to a captured variable which escapes the closure body",
      help: "an `FnMut` closure has access to its captured variables only while it is running",
    };
  }
  const isClosure = body.owner.kind === "closure";
  if (category !== "argument" && !(category === "assignment" && isClosure)) return null;
  const [source, target] = [variableWith(typed, longer), variableWith(typed, shorter)];
  if (!source && !target) return null;
  const noun = bodyNoun(typed);
  const notes = [
    ...(source?.name
      ? [{ span: source.span, text: `\`${source.name}\` is a reference that is only valid in the ${noun} body` }]
      : []),
    ...(target?.name
      ? [{ span: target.span, text: `\`${target.name}\` declared here, outside of the ${noun} body` }]
      : []),
  ];
  const escapee = source?.name ? `\`${source.name}\`` : "the reference";
  const label = `${escapee} escapes the ${noun} body here${shorter === STATIC_ID ? ", where it must outlive `'static`" : ""}`;
  return { code: "E0521", message: `borrowed data escapes outside of ${noun}`, span, label, notes };
}

export function placeholderError(regions: Regions, { longer, shorter }: Violation): Diagnostic | null {
  const info = at(regions.variables, longer);
  if (info.kind !== "placeholder") return null;
  const { span } = blame(constraintPath(regions, longer, shorter)) ?? info.cause;
  const { bound } = info;
  if (!bound)
    return { code: "E0308", message: "mismatched types", span, label: "one type is more general than the other" };
  const trait = bound.kind === "projection" ? bound.def.parent : bound.kind === "trait" && bound.trait;
  return {
    code: null,
    message: trait ? `implementation of \`${trait.name}\` is not general enough` : "higher-ranked lifetime error",
    span,
    label: `\`${predicateText(bound)}\` must hold for any lifetime, but it holds only for a specific one`,
  };
}

export function typeTestError(regions: Regions, { type, region, cause }: TypeTest): Diagnostic {
  const demands = demandsOf(regions, region);
  const demand = demands.length === 1 ? at(demands, 0) : STATIC_ID;
  const name = writtenName(regions, demand);
  const what = `the ${type.kind === "param" ? "parameter" : "associated"} type \`${typeText(type)}\``;
  const namedCode = name ? "E0309" : "E0311";
  return {
    code: demand === STATIC_ID ? "E0310" : namedCode,
    message: `${what} may not live long enough`,
    span: cause.span,
    label: `${what} must be valid for ${name ? `the lifetime \`${name}\`` : "an elided lifetime"}`,
    help: name
      ? `add the bound \`${typeText(type)}: ${name}\``
      : `name the lifetime \`'a\`, and add the bound \`${typeText(type)}: 'a\``,
  };
}

export function uncapturedError(typed: TypedBody, hidden: HiddenType, region: RegionId): Diagnostic {
  return {
    code: "E0700",
    message: `hidden type for \`${typeText(hidden.opaque)}\` captures lifetime that does not appear in bounds`,
    span: hidden.span,
    label: `this value holds ${regionName(typed, region)}`,
    notes: [{ span: hidden.opaque.def.span, text: "opaque type defined here" }],
    help: `add \`+ use<${writtenName(typed.regions, region) ?? "'_"}>\` to the return type, with its type parameters`,
  };
}
