/** Checks that what is assigned or borrowed mutably may be changed. */
import { at, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { typeckRoot } from "../../hir/definitions.ts";
import type { MoveEvent } from "../../mir/dataflow/move-paths.ts";
import type { MirBody, Place } from "../../mir/mir.ts";
import { placeType } from "../../mir/places.ts";
import type { Capture } from "../../typeck/results.ts";
import { typeckOf } from "../../typeck/typeck.ts";
import { typeText } from "../../types/print.ts";
import { type Access, pointsBefore, statementAt } from "../loans/accesses.ts";
import { captureNotes, closureOfAccess } from "../reports/conflicts.ts";
import { placeName, pointerText, quoted, upvarOf } from "../reports/describe.ts";
import { type Checker, prefixOf } from "./checker.ts";

/** Whether a capture through a reference may be changed is checked where the closure is made. */
function isMutableCapture({ cx, body }: Checker, { local, projections }: Capture): boolean {
  const bases = [typeckOf(cx, typeckRoot(body.owner)).types.get(local), ...projections.map(({ type }) => type)];
  return local.mutable || projections.some((step, index) => step.kind === "deref" && bases[index]?.kind === "ref");
}

/**
 * The length of the prefix of a place that forbids changing it, or null if it may be changed. Writing through a `&mut`
 * needs only unique access to that reference, and not that its variable be `mut`.
 */
function immutablePrefix(checker: Checker, place: Place, isUniqueEnough: boolean): number | null {
  const { body } = checker;
  const upvar = upvarOf(body, place);
  let needsMut = !isUniqueEnough;
  for (let length = place.projections.length; length > 0; length--) {
    const base = placeType(body, place, length - 1);
    if (upvar?.length === length) {
      if (needsMut && !isMutableCapture(checker, upvar.capture)) return length;
      needsMut = false;
    }
    if (at(place.projections, length - 1).kind !== "deref" || base.kind === "adt") continue;
    if (!("mutable" in base && base.mutable)) return length;
    if (base.kind === "pointer") return null;
    needsMut = false;
  }
  return needsMut && !at(body.locals, place.local).mutable ? 0 : null;
}

/** An assignment of the whole local that may have happened before, since its storage last began. */
function earlierInitialization(
  { points, moves, body }: Checker,
  { place, point }: Access,
): MoveEvent | "argument" | null {
  if (place.local >= 1 && place.local <= body.argumentCount) return "argument";
  const reached = new Set(pointsBefore(points, point));
  for (const before of reached) {
    const isInitialization = ({ kind, path }: MoveEvent): boolean =>
      (kind === "init" || kind === "return") && path === moves.roots[place.local];
    const event = moves.eventsAt[before]?.find(isInitialization);
    if (event) return event;
    const statement = statementAt(points, before);
    if (statement && "local" in statement && statement.local === place.local) continue;
    for (const earlier of pointsBefore(points, before)) reached.add(earlier);
  }
  return null;
}

/** Tells whether there was an error. */
export function checkMutability(checker: Checker, access: Access): boolean {
  const { action, place } = access;
  const isAssignment = action === "assign" || action === "callResult";
  if (!isAssignment && action !== "mutable" && action !== "twoPhase" && action !== "unique") return false;
  const length = immutablePrefix(checker, place, action === "unique");
  const initialization = length === null ? null : earlierInitialization(checker, access);
  if (length === null || !initialization) return false;
  if (isAssignment && place.projections.length === 0)
    checker.errors.push(reassignment(checker, access, initialization));
  else if (!isAssignment && length === 0) reportImmutableVariable(checker, access);
  else checker.errors.push(mutabilityError(checker, access, length));
  return true;
}

function reassignment(checker: Checker, { place, span }: Access, first: MoveEvent | "argument"): Diagnostic {
  const name = quoted(checker, place);
  const help = `declare it as \`mut ${placeName(checker, place)}\``;
  if (first === "argument") {
    return {
      code: "E0384",
      message: `cannot assign to immutable argument ${name}`,
      span,
      label: "cannot assign to immutable argument",
      help,
    };
  }
  const { info, span: declared } = at(checker.body.locals, place.local);
  const firstSpan = info.kind === "variable" && info.isInitializedLater ? first.span : declared;
  return {
    code: "E0384",
    message: `cannot assign twice to immutable variable ${name}`,
    span,
    label: "cannot assign twice to immutable variable",
    notes: firstSpan === span ? [] : [{ span: firstSpan, text: `first assignment to ${name}` }],
    help,
  };
}

/** From the second borrow on, the error moves to the declaration and lists the borrows. */
function reportImmutableVariable(checker: Checker, access: Access): void {
  const { local } = access.place;
  const earlier = checker.immutableBorrows.get(local);
  if (!earlier) {
    checker.immutableBorrows.set(local, mutabilityError(checker, access, 0));
    return;
  }
  const { span } = at(checker.body.locals, local);
  const borrows =
    earlier.span === span ? (earlier.notes ?? []) : [{ span: earlier.span, text: "cannot borrow as mutable" }];
  const notes = [...borrows, { span: access.span, text: "cannot borrow as mutable" }];
  checker.immutableBorrows.set(local, { ...earlier, span, label: "not mutable", notes });
}

function mutabilityError(checker: Checker, access: Access, length: number): Diagnostic {
  const isAssignment = access.action === "assign" || access.action === "callResult";
  const { subject, reason, help } = explainImmutability(checker, access.place, length);
  const closure = isAssignment ? null : closureOfAccess(checker, access);
  return {
    code: isAssignment ? "E0594" : "E0596",
    message: isAssignment ? `cannot assign to ${subject}${reason}` : `cannot borrow ${subject} as mutable${reason}`,
    span: closure?.def.span ?? access.span,
    label: isAssignment ? "cannot assign" : "cannot borrow as mutable",
    notes: captureNotes(closure, "mutable borrow"),
    help,
  };
}

function isEnvironment(body: MirBody, place: Place, length: number): boolean {
  const upvar = upvarOf(body, place);
  return upvar !== null && (length < upvar.length || length === 1);
}

function explainImmutability(
  checker: Checker,
  place: Place,
  length: number,
): { subject: string; reason: string; help: string } {
  const { body } = checker;
  const subject = quoted(checker, place, "data");
  const { info } = at(body.locals, place.local);
  const upvar = upvarOf(body, place);
  if (isEnvironment(body, place, length) && length !== upvar?.length) {
    return {
      subject,
      reason: ", as it is a captured variable in a `Fn` closure",
      help: "accept an `FnMut` closure, or share the value through a `Cell`",
    };
  }
  if (length === 0 || length === upvar?.length) {
    const variable = upvar?.capture.local.name ?? placeName(checker, prefixOf(place, 0));
    const reason = `, as ${subject === `\`${variable}\`` ? "it" : `\`${variable}\``} is not declared as mutable`;
    return { subject, reason, help: `declare it as \`mut ${variable}\`` };
  }
  if (length === 1 && info.kind === "staticRef") {
    return {
      subject: `immutable static item ${subject}`,
      reason: "",
      help: "put the value in a `Mutex` or an atomic type",
    };
  }
  if (length === 1 && info.kind === "guardRef") {
    return {
      subject,
      reason: ", as it is immutable for the pattern guard",
      help: "change it in the arm's body instead",
    };
  }
  if (length === 1 && info.kind === "overloadedPlace") {
    const [noun, trait] = info.operator === "deref" ? ["a dereference", "DerefMut"] : ["an index", "IndexMut"];
    const container = `\`${typeText(info.container)}\``;
    return {
      subject: `data in ${noun} of ${container}`,
      reason: "",
      help: `that needs \`${trait}\`, which ${container} does not implement`,
    };
  }
  const pointer = quoted(checker, prefixOf(place, length - 1), "it");
  return {
    subject,
    reason: `, as it is behind ${pointerText(body, place, length - 1)}`,
    help: `make ${pointer} mutable, as in \`&mut\``,
  };
}
