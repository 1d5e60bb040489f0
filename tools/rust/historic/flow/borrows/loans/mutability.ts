/** Whether a place may be changed at all, whatever else is borrowed at the time. */
import { report } from "../../../diagnostics/error-log.ts";
import type { ErrorDetails } from "../../../diagnostics/errors.ts";
import { languageNameOf } from "../../../types/declarations/language-items.ts";
import { inlineContentsOf, judgeContents } from "../../../types/traits/contents.ts";
import type { Type } from "../../../types/type.ts";
import type { Variable } from "../../../types/typed.ts";
import type { Access } from "../../graph/graph.ts";
import type { Place } from "../../places.ts";
import { type Claim, type Environment, sharingPointerOf } from "./claims.ts";
import { actionText, blamedSpan } from "./wording.ts";

/** `because` completes the sentence "cannot do this, because …". */
interface Obstacle extends ErrorDetails {
  because: string;
}

export function checkMutability(access: Access, claim: Exclude<Claim, "move">, environment: Environment): void {
  if (claim === "shared") {
    checkStaticBorrow(access);
    return;
  }
  const obstacle = obstacleToChange(access.place, claim !== "unique", environment);
  if (!obstacle) return;
  const { because, ...details } = obstacle;
  report("mutability", blamedSpan(access, claim), `cannot ${actionText(access, claim)}, because ${because}`, details);
}

/** Past an `&mut` the rest of the way need not be mutable, but nobody else may share it. */
function obstacleToChange(place: Place, mustBeMutable: boolean, environment: Environment): Obstacle | null {
  if (place.kind === "temporary") return null;
  if (place.kind === "variable") return mustBeMutable ? obstacleInVariable(place.variable, environment) : null;
  if (place.kind === "static") {
    return place.definition.node.isMutable ? null : { because: `\`${place.definition.name}\` is an immutable static` };
  }
  if (place.kind === "element" && place.base.type.kind === "str") {
    return { because: "the bytes of a string have to stay valid UTF-8" };
  }
  const pointer = sharingPointerOf(place);
  if (!pointer) return obstacleToChange(place.base, mustBeMutable, environment);
  const isMutable = pointer.mutability === "mutable";
  switch (pointer.sigil) {
    case "borrowed":
      if (isMutable) return obstacleToChange(place.base, false, environment);
      return { because: "it is behind a `&` reference", ...sharedPointerAdvice(place.base) };
    case "raw":
      return mustBeMutable && !isMutable ? { because: "it is behind a `*` pointer, and not a `*mut`" } : null;
    default:
      return { because: "it is in a managed box, which is shared", help: "put a `Cell` or `RefCell` into the box" };
  }
}

function obstacleInVariable(variable: Variable, environment: Environment): Obstacle | null {
  const { name, span } = variable;
  const capture = environment.get(variable);
  if (capture === "value") {
    return {
      because: `\`${name}\` is captured by value, which makes it immutable`,
      help: `start the body with \`let mut ${name} = ${name};\``,
    };
  }
  // A capture by reference is checked where the closure is made.
  if (capture || variable.isMutable) return null;
  const notes = [{ span, text: "declared here" }];
  return { because: `\`${name}\` is immutable`, notes, help: `declare it as \`mut ${name}\`` };
}

function sharedPointerAdvice(pointer: Place): ErrorDetails {
  if (pointer.kind === "temporary" && pointer.value?.kind === "call" && pointer.value.form === "operator") {
    return { help: "this kind of pointer only shares its contents: put a `Cell` or `RefCell` into it" };
  }
  if (pointer.kind !== "variable") return {};
  const { name, span, origin } = pointer.variable;
  const help = origin === "self" ? "take `&mut self`" : `make \`${name}\` an \`&mut\` reference`;
  return { notes: [{ span, text: "declared here" }], help };
}

/** An immutable static lies in read-only memory, where not even a `Cell` can change. */
function checkStaticBorrow({ place, span }: Access): void {
  let holder = place;
  while (holder.kind === "field" || holder.kind === "element") holder = holder.base;
  if (holder.kind !== "static" || holder.definition.node.isMutable || !hasUnsafeInterior(holder.type)) return;
  const message = `cannot borrow the immutable static \`${holder.definition.name}\`, because it holds an \`Unsafe\``;
  report("mutability", span, message, { help: "declare it as `static mut`" });
}

function hasUnsafeInterior(root: Type): boolean {
  const isFrozen = (type: Type): boolean | Type[] =>
    !(type.kind === "adt" && languageNameOf(type.definition) === "unsafe") && inlineContentsOf(type);
  return judgeContents(root, isFrozen) === "no";
}
