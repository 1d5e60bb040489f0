/**
 * Builds MIR from THIR. An expression is evaluated into a destination (`expressions.ts`), as an rvalue (`rvalues.ts`), or
 * as an operand or place (`operands.ts`), while `scopes.ts` keeps the drops that are pending. Patterns become candidates
 * (`candidates.ts`), whose tests `match-tree.ts` arranges. This file sets up the arguments and captures.
 */
import { at, bug, required } from "../../diagnostics/diagnostic.ts";
import { typeckRoot } from "../../hir/definitions.ts";
import type { ClosureDef } from "../../hir/hir.ts";
import type { TypedPattern } from "../../patterns/typed-pattern.ts";
import { paramEnvOf } from "../../traits/traits.ts";
import type { TypeckResults } from "../../typeck/results.ts";
import { typeckOf } from "../../typeck/typeck.ts";
import type { Context } from "../../types/context.ts";
import { instantiateSignature } from "../../types/fold.ts";
import { adtType, ERASED, refType } from "../../types/intern.ts";
import { CLOSURE_KINDS, type Type } from "../../types/type.ts";
import { type MirBody, type MirOwner, type Place, RETURN_LOCAL } from "../mir.ts";
import { addTemporary, derefPlace, fieldPlace, localPlace } from "../places.ts";
import { thirOf } from "../thir/lower.ts";
import { upvarTypesOf } from "../thir/values.ts";
import { matchSingle, variableDecl } from "./bindings.ts";
import { type Builder, createBuilder, finishBody, type Scope } from "./builder.ts";
import { lowerInto } from "./expressions.ts";
import { closeScopes, openScope, scheduleDrop, withTemporaries } from "./scopes.ts";

export function buildMir(cx: Context, owner: MirOwner, isChecked: boolean): MirBody {
  const root = typeckRoot(owner);
  const results = typeckOf(cx, root);
  if (results.hasErrors) bug(`MIR was asked for ${root.name}, which has errors of type`);
  const { params, value } = thirOf(cx, owner);
  const { span } = value;
  const settings = { cx, env: paramEnvOf(cx, root), owner, span, isChecked, isPromoted: false, into: lowerInto };
  const builder = createBuilder(settings, returnTypeOf(results, owner));
  const scope = openScope(builder, span, true);
  if (owner.kind === "closure" && owner.item().form !== "constBlock")
    declareEnvironment(builder, scope, results, owner);
  const args = params.map((pattern) => ({ pattern, place: addTemporary(builder, pattern.type, pattern.span) }));
  const argumentCount = builder.locals.length - 1;
  for (const { pattern, place } of args) bindArgument(builder, scope, pattern, place);
  withTemporaries(builder, span, () => lowerInto(builder, localPlace(RETURN_LOCAL), value));
  closeScopes(builder, 0);
  return finishBody(builder, argumentCount);
}

function returnTypeOf(results: TypeckResults, owner: MirOwner): Type {
  if (owner.kind !== "closure") return results.returnType;
  const type = required(results.closureTypes.get(owner), "type of a closure");
  if (owner.item().form === "constBlock") return type;
  if (type.kind === "coroutine") return type.output;
  const pointer = type.kind === "closure" ? type.signature : type;
  return pointer.kind === "fnPointer"
    ? instantiateSignature(pointer.signature).output
    : bug("a closure has no signature");
}

function bindArgument(builder: Builder, scope: Scope, pattern: TypedPattern, place: Place): void {
  scheduleDrop(builder, scope, place);
  if (pattern.kind === "binding" && pattern.mode === "move" && !pattern.subpattern) {
    builder.locals[place.local] = variableDecl(pattern, false);
    builder.variables.set(pattern.local, place.local);
  } else matchSingle(builder, { scrutinee: place, span: pattern.span, pattern, scope, otherwise: null });
}

function declareEnvironment(builder: Builder, scope: Scope, results: TypeckResults, def: ClosureDef): void {
  const type = required(results.closureTypes.get(def), "type of a closure");
  const kindIndex = type.kind === "closure" ? type.closureKind : null;
  const kind = kindIndex?.kind === "const" ? at(CLOSURE_KINDS, Number(kindIndex.value)) : "fn_once";
  const argument = addTemporary(builder, kind === "fn_once" ? type : refType(type, kind === "fn_mut"), def.span);
  const environment = kind === "fn_once" ? argument : derefPlace(argument, type);
  const fields = upvarTypesOf(type).map((fieldType, index) => ({
    fieldType,
    place: fieldPlace(environment, index, fieldType),
  }));
  builder.upvars = (results.captures.get(def) ?? []).map((capture, index) => {
    const { fieldType, place } = at(fields, index);
    return {
      capture,
      place: capture.mode !== "move" && fieldType.kind === "ref" ? derefPlace(place, fieldType.target) : place,
    };
  });
  if (type.kind !== "coroutine") {
    scheduleDrop(builder, scope, argument);
    return;
  }
  // Dropping a coroutine as a whole runs its own drop function, so its body drops the captures one by one.
  for (const { place } of fields.toReversed()) scheduleDrop(builder, scope, place);
  addTemporary(builder, refType(adtType(builder.cx.lang("Context"), [ERASED]), true), def.span);
}
