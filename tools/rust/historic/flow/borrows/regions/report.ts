/** Words a broken constraint for the author. */

import type { Span } from "../../../../common/span.ts";
import { type ErrorDetails, reject } from "../../../diagnostics/errors.ts";
import type { Edition } from "../../../editions/edition.ts";
import { builtinBoundText } from "../../../types/type-text.ts";
import { type Place, placeText, rootOf } from "../../places.ts";
import { endOfScope, type Scope } from "../scopes.ts";
import type { Extent } from "./extents.ts";
import type { Violation } from "./solve.ts";

type Note = NonNullable<ErrorDetails["notes"]>[number];

export function rejectViolation(violation: Violation, edition: Edition): never {
  const { limit, demand, available, needed } = violation;
  const { reason, span } = limit.cause;
  const has = extentText(available, edition);
  const needs = extentText(needed, edition);
  if (demand.cause.reason.kind === "bound") {
    const bound = builtinBoundText(demand.cause.reason.bound, edition);
    reject("lifetime", demand.cause.span, `this needs a value that is \`${bound}\`, but the value holds a reference`, {
      notes: notesBesides(demand.cause.span, [{ span, text: `the reference is valid only for ${has}` }]),
      help: "use a value that owns its contents, such as a clone",
    });
  }
  if (reason.kind === "owner") rejectOutlivedOwner(violation, reason.place, needs);
  const blamed = blamedSpan(violation);
  const notes = notesBesides(blamed, [...extentNotes(available), ...demandNotes(violation)]);
  if (reason.kind === "frame") {
    reject("lifetime", span, `this closure is needed for ${needs}, but cannot outlive ${has}`, {
      notes,
      help: "a closure that captures variables lives on the stack; a `proc` owns its environment",
    });
  }
  if (demand.cause.reason.kind === "nested" && limit === demand) {
    reject("lifetime", blamed, `a pointer that lasts for ${needs} points to data that lasts only for ${has}`);
  }
  const subject = reason.kind === "reborrow" ? `a borrow of ${borrowedText(reason.place)}` : "a reference";
  reject("lifetime", blamed, `${subject} is valid only for ${has}, but is needed for ${needs}`, {
    notes,
    ...namingHelp(violation, edition),
  });
}

function rejectOutlivedOwner(violation: Violation, place: Place, needs: string): never {
  const { span } = violation.limit.cause;
  const owner = rootOf(place);
  const isTemporary = owner.kind === "temporary";
  const { available } = violation;
  const ownerText = isTemporary ? "the temporary" : `\`${placeText(owner)}\``;
  const ending =
    available.kind === "scope" ? [{ span: endOfScope(available.scope), text: `${ownerText} ends here` }] : [];
  return reject("lifetime", span, `${borrowedText(place)} does not live long enough`, {
    label: `this borrow is needed for all of ${needs}`,
    notes: notesBesides(span, [...demandNotes(violation), ...ending]),
    help: ownerHelp(violation, isTemporary),
  });
}

function ownerHelp({ needed }: Violation, isTemporary: boolean): string {
  if (needed.kind !== "scope") return "nothing on the stack outlives its function: hand on the value itself";
  return isTemporary ? "keep the value in a variable with `let`" : "declare it in the outer block";
}

function borrowedText(place: Place): string {
  return rootOf(place).kind === "temporary" ? "a temporary value" : `\`${placeText(place)}\``;
}

/**
 * The first borrow, call or annotation for which no lifetime can be found. With none of those involved it is where a
 * value is out of its scope, or else the last of the steps that hand it on, since the others were right until then.
 */
function blamedSpan({ chain, demand }: Violation): Span {
  const origin = chain.find(({ shorter }) => shorter.origin)?.shorter.origin;
  if (origin) return origin;
  if (["variable", "use", "call"].includes(demand.cause.reason.kind)) return demand.cause.span;
  return chain.reduce((last, link) => (link.order > last.order ? link : last)).cause.span;
}

function notesBesides(blamed: Span, notes: Note[]): Note[] {
  return notes.filter(({ span }) => span.file !== blamed.file || span.start !== blamed.start);
}

function demandNotes({ demand }: Violation): Note[] {
  const { reason, span } = demand.cause;
  switch (reason.kind) {
    case "variable":
      return [{ span, text: `\`${reason.variable.name}\` holds the reference for as long as it is in scope` }];
    case "result":
      return [{ span, text: "it is returned here" }];
    case "argument":
    case "call":
      return [{ span, text: "it is passed on here" }];
    case "assignment":
      return [{ span, text: "it is stored here" }];
    default:
      return [{ span, text: "it is used here" }];
  }
}

function extentNotes(extent: Extent): Note[] {
  if (extent.kind === "scope") return [{ span: endOfScope(extent.scope), text: "it is valid until here" }];
  if (extent.kind === "static" || !extent.mention) return [];
  return [{ span: extent.mention.span, text: "its lifetime comes from this parameter" }];
}

function namingHelp({ available, needed }: Violation, edition: Edition): ErrorDetails {
  if (available.kind !== "free" || needed.kind !== "free" || available.scope !== needed.scope) return {};
  const example =
    edition.declarations.spelling.regions === "ticked" ? "fn f<'a>(x: &'a T) -> &'a U" : "fn f(x: &a.T) -> &a.U";
  return { help: `give both the same name, as in \`${example}\`` };
}

function extentText(extent: Extent, edition: Edition): string {
  const named = (name: string): string =>
    `\`${edition.declarations.spelling.regions === "ticked" ? "'" : "&"}${name}\``;
  if (extent.kind === "static") return named("static");
  if (extent.kind === "scope") return scopeText(extent.scope);
  if (extent.scope.parent) return "one call of the closure";
  if (extent.name !== null) return named(extent.name);
  if (!extent.mention) return "the unnamed lifetime of the result";
  return `the unnamed lifetime in ${extent.mention.name ? `\`${extent.mention.name}\`` : "a parameter"}`;
}

function scopeText({ node, parent }: Scope): string {
  if (!parent) return "the function's body";
  switch (node.kind) {
    case "let":
    case "expression":
      return "a statement";
    case "block":
      return parent.node.kind === "closure" ? "a closure's body" : "a block";
    case "call":
    case "match":
      return `a ${node.kind}`;
    default:
      return "an expression";
  }
}
