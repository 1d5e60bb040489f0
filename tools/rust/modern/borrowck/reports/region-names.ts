/** Names universal regions, also those that the user left out. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { GenericParam } from "../../hir/hir.ts";
import type { LocalId } from "../../mir/mir.ts";
import type { Capture } from "../../typeck/results.ts";
import type { TypedBody } from "../constraints/state.ts";
import { type RegionId, type Regions, regionsIn, STATIC_ID } from "../regions/graph.ts";

export function paramOfRegion(regions: Regions, id: RegionId): GenericParam | null {
  const info = at(regions.variables, id);
  return info.kind === "universal" ? info.param : null;
}

/** A lifetime's name as written, such as `'a` or `'static`. Null for an elided lifetime. */
export function writtenName(regions: Regions, id: RegionId): string | null {
  const name = id === STATIC_ID ? "'static" : paramOfRegion(regions, id)?.name;
  return name === undefined || name === "'_" ? null : name;
}

/** The first parameter in whose declared type the region occurs. */
export function argumentWith({ signature }: TypedBody, id: RegionId): LocalId | null {
  const first = signature.selfType ? 1 : 0;
  const index = signature.inputs.findIndex(
    (input, position) => position >= first && input && regionsIn(input).includes(id),
  );
  return index < 0 ? null : index + 1;
}

export function upvarWith({ signature: { selfType }, body }: TypedBody, id: RegionId): Capture | null {
  const upvars = selfType && "upvars" in selfType && selfType.upvars.kind === "tuple" ? selfType.upvars.elements : [];
  return body.upvars[upvars.findIndex((type) => regionsIn(type).includes(id))] ?? null;
}

/** The captured variable or the parameter whose type has the region. */
export function variableWith(typed: TypedBody, id: RegionId): { name: string | null; span: Span } | null {
  const upvar = upvarWith(typed, id);
  if (upvar) return upvar.local;
  const argument = argumentWith(typed, id);
  if (argument === null) return null;
  const { info, span } = at(typed.body.locals, argument);
  return { name: info.kind === "variable" ? info.local.name : null, span };
}

/** A phrase that can follow "borrowed for" or "must outlive". */
export function regionName(typed: TypedBody, id: RegionId): string {
  const written = writtenName(typed.regions, id);
  if (written) return `\`${written}\``;
  if (id === typed.signature.environment) return "the call of the closure";
  const name = variableWith(typed, id)?.name;
  if (name) return `the lifetime in the type of \`${name}\``;
  const { output } = typed.signature;
  return output && regionsIn(output).includes(id) ? "the lifetime in the return type" : "an anonymous lifetime";
}
