/** What a path means as a value, with its type arguments. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type { FunctionDefinition, ItemDefinition, TypeParameterDefinition } from "../../resolve/definitions.ts";
import { definitionOf, pathText } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import { declaredRegionsOf, itemContext, lowerRegion, ownParametersOf } from "../declarations/context.ts";
import { checkReplacedDefault } from "../declarations/features.ts";
import { adtOf, constructorSignatureOf } from "../declarations/fields.ts";
import { genericsOf } from "../declarations/generics.ts";
import { lowerType } from "../declarations/lower-type.ts";
import { countText, requireArgumentCount, typeArgumentsOf } from "../declarations/path-arguments.ts";
import { bareFunctionType, signatureOf, typeOfStatic } from "../declarations/signatures.ts";
import { freshVariable, freshVariables } from "../inference/inference.ts";
import { substitute, substituteSignature, substitutionOf } from "../substitute.ts";
import { type AdtType, ERASED_REGION, type Evidence, pointerTo, type Type, U8 } from "../type.ts";
import type { Constructor, Expression } from "../typed.ts";
import { type Checker, lowerWritten } from "./checker.ts";
import { instantiate } from "./obligations.ts";
import { checkFieldAccess } from "./privacy.ts";
import { variableValue } from "./variables.ts";

export function checkPath(checker: Checker, path: ast.Path, span: Span): Expression {
  const definition = definitionOf(path);
  const isMethod = definition.kind === "function" && definition.owner !== null;
  rejectMisplacedArguments(path, isMethod ? 2 : 1);
  switch (definition.kind) {
    case "local":
      requireArgumentCount(path, typeArgumentsOf(path).length, 0, 0);
      return variableValue(checker, definition, span);
    case "static":
      requireArgumentCount(path, typeArgumentsOf(path).length, 0, 0);
      return { kind: "static", definition, type: typeOfStatic(definition), span };
    case "function":
      return checkFunctionPath(checker, definition, path, span);
    case "struct":
    case "variant":
      return checkConstructorPath(checker, definition, path, span);
    default:
      return reject("name", span, `\`${pathText(path)}\` is not a value`);
  }
}

function rejectMisplacedArguments(path: ast.Path, allowedSegments: number): void {
  for (const { name, types, lifetimes } of path.segments.slice(0, -allowedSegments)) {
    const [first] = [...lifetimes, ...types];
    if (first) reject("type", first.span, `\`${name.text}\` takes no type or lifetime arguments in this path`);
  }
}

/** `known` is the evidence for the function's first bounds. */
export function functionValue(
  checker: Checker,
  definition: FunctionDefinition,
  types: Type[],
  span: Span,
  known: Evidence[] = [],
): Expression & { kind: "function" } {
  const generics = genericsOf(definition);
  const signature = substituteSignature(signatureOf(definition), substitutionOf(generics, types));
  const instantiation = instantiate(checker, generics, types, span, known);
  const annotations = types.map((): Type | null => null);
  return { kind: "function", definition, instantiation, annotations, type: bareFunctionType(signature), span };
}

function checkFunctionPath(checker: Checker, definition: FunctionDefinition, path: ast.Path, span: Span): Expression {
  const value = functionValue(checker, definition, functionArguments(checker, definition, path), span);
  if (typeArgumentsOf(path).length > 0) value.annotations = [...value.instantiation.types];
  const isCallback = definition.node.signature.abi !== null && definition.foreign === null;
  if (!isCallback || !checker.rules.closures.callbacksArePointers) return value;
  return { kind: "cast", operand: value, type: pointerTo("raw", "immutable", U8), span };
}

/** A path gives all its type arguments or none: those of a method's owner first, where a trait's `Self` is left out. */
function functionArguments(checker: Checker, definition: FunctionDefinition, path: ast.Path): Type[] {
  const generics = genericsOf(definition);
  const { owner } = definition;
  const [ownerSegment, last] = [path.segments.at(-2), path.segments.at(-1)];
  checkLifetimeCount(checker, last, generics.regions.length, path);
  if (owner) checkLifetimeCount(checker, ownerSegment, declaredRegionsOf(owner).length, path);
  if (typeArgumentsOf(path).length === 0) return freshVariables(generics.parameters);
  if (!owner || owner.kind === "struct") return writtenArguments(checker, definition, generics.parameters, path);
  const ownerPath = { ...path, segments: path.segments.slice(0, -1) };
  return [
    ...(owner.kind === "trait" ? [freshVariable()] : []),
    ...writtenArguments(checker, owner, owner.typeParameters, ownerPath),
    ...writtenArguments(checker, definition, definition.typeParameters, path),
  ];
}

function checkLifetimeCount(
  checker: Checker,
  segment: ast.PathSegment | undefined,
  count: number,
  path: ast.Path,
): void {
  if (!segment || segment.lifetimes.length === 0) return;
  for (const name of segment.lifetimes) lowerRegion(name, name.span, checker.lowering);
  if (segment.lifetimes.length === count) return;
  const takes = `\`${segment.name.text}\` takes ${countText(count, "lifetime")}`;
  reject("lifetime", path.span, `${takes}, but has ${segment.lifetimes.length}`);
}

/** The type arguments of the path's last segment, with defaults filled in. */
function writtenArguments(
  checker: Checker,
  item: ItemDefinition,
  parameters: TypeParameterDefinition[],
  path: ast.Path,
): Type[] {
  const types = (path.segments.at(-1)?.types ?? []).map((node) => lowerWritten(checker, node));
  const defaults = parameters.flatMap((parameter) => parameter.node?.default ?? []);
  requireArgumentCount(path, types.length, parameters.length - defaults.length, parameters.length);
  if (types.length > parameters.length - defaults.length) checkReplacedDefault(checker.definition.crate, path.span);
  for (const node of defaults.slice(defaults.length - (parameters.length - types.length))) {
    types.push(substitute(lowerType(node, itemContext(item)), substitutionOf(ownParametersOf(item), types)));
  }
  return types;
}

/** The type that a constructor makes, with the arguments that `path` gives or else new variables. */
export function constructedType(checker: Checker, maker: Constructor, path: ast.Path | null): AdtType {
  const definition = adtOf(maker);
  const { typeParameters } = definition;
  const regions = declaredRegionsOf(definition).map(() => ERASED_REGION);
  if (path) checkLifetimeCount(checker, path.segments.at(-1), regions.length, path);
  const isWritten = path !== null && typeArgumentsOf(path).length > 0;
  const types = isWritten
    ? writtenArguments(checker, definition, typeParameters, path)
    : freshVariables(typeParameters);
  return { kind: "adt", definition, regions, arguments: types };
}

function checkConstructorPath(checker: Checker, maker: Constructor, path: ast.Path, span: Span): Expression {
  const type = constructedType(checker, maker, path);
  const generics = genericsOf(type.definition);
  instantiate(checker, generics, type.arguments, span);
  const { fields } = maker.node.shape;
  if (fields.length === 0) return { kind: "compound", constructor: maker, fields: [], base: null, type, span };
  if (path.root !== "library") for (const index of fields.keys()) checkFieldAccess(checker, maker, index, span);
  const signature = substituteSignature(constructorSignatureOf(maker), substitutionOf(generics, type.arguments));
  return { kind: "constructor", constructor: maker, type: bareFunctionType(signature), span };
}
