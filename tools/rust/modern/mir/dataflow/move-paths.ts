/** The places of a body that are moved or assigned as a unit, and the points at which that happens. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { dropImplOf } from "../../traits/traits.ts";
import type { Context } from "../../types/context.ts";
import type { Type } from "../../types/type.ts";
import { rvalueOperands, terminatorOperands } from "../graph.ts";
import type { LocalId, MirBody, Operand, Place, Projection } from "../mir.ts";
import { isSameProjection, localPlace, placeType, project } from "../places.ts";
import type { Point } from "./dataflow.ts";

export interface MovePath {
  index: number;
  place: Place;
  parent: MovePath | null;
  children: MovePath[];
}

/** `return` is the initialisation of a call's destination, which happens only on the edge along which it returns. */
export interface MoveEvent {
  kind: "move" | "drop" | "storageDead" | "init" | "return";
  /** Its position in `MoveData.events`. */
  index: number;
  path: MovePath;
  point: Point;
  span: Span;
}

export interface IllegalMove {
  /** Behind a reference or raw pointer (E0507), in a type with `Drop` (E0509), or in a slice or indexed array (E0508). */
  kind: "borrowed" | "destructor" | "element";
  place: Place;
  /** How many of the place's projections lead to the reference, type or slice that forbids the move. */
  containerLength: number;
  point: Point;
  span: Span;
}

export interface MoveData {
  paths: MovePath[];
  /** By local. Null for a local that is not tracked. */
  roots: (MovePath | null)[];
  events: MoveEvent[];
  /** By point, in the order in which they happen. */
  eventsAt: (MoveEvent[] | undefined)[];
  illegalMoves: IllegalMove[];
}

interface Gatherer {
  cx: Context;
  body: MirBody;
  data: MoveData;
  point: Point;
  span: Span;
}

export function gatherMoves(cx: Context, body: MirBody, isTracked: (local: LocalId) => boolean = () => true): MoveData {
  const data: MoveData = { paths: [], roots: [], events: [], eventsAt: [], illegalMoves: [] };
  data.roots = body.locals.map((_, local) => (isTracked(local) ? addPath(data, localPlace(local), null) : null));
  const gatherer: Gatherer = { cx, body, data, point: 0, span: body.span };
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) {
      gatherer.span = statement.span;
      if (statement.kind === "assign") {
        gatherOperands(gatherer, rvalueOperands(statement.value));
        gatherInit(gatherer, "init", statement.place);
      } else if (statement.kind === "storageDead") record(gatherer, "storageDead", data.roots[statement.local] ?? null);
      gatherer.point++;
    }
    gatherer.span = terminator.span;
    gatherOperands(gatherer, terminatorOperands(terminator));
    if (terminator.kind === "call" && terminator.target !== null)
      gatherInit(gatherer, "return", terminator.destination);
    if (terminator.kind === "drop") gatherInit(gatherer, "drop", terminator.place);
    gatherer.point++;
  }
  return data;
}

/** The path of a place, or that of its longest prefix that has one. */
export function lookupPath(data: MoveData, place: Place): { path: MovePath; isExact: boolean } | null {
  let path = data.roots[place.local];
  if (!path) return null;
  for (const step of place.projections) {
    const child = childPath(path, step);
    if (!child) return { path, isExact: false };
    path = child;
  }
  return { path, isExact: true };
}

export function childPath(path: MovePath, step: Projection): MovePath | null {
  const depth = path.place.projections.length;
  return path.children.find((child) => isSameProjection(at(child.place.projections, depth), step)) ?? null;
}

/** Visits the path and all inside it. */
export function forEachSubpath(path: MovePath, visit: (subpath: MovePath) => void): void {
  visit(path);
  for (const child of path.children) forEachSubpath(child, visit);
}

export function findSubpath(path: MovePath, test: (subpath: MovePath) => boolean): MovePath | null {
  if (test(path)) return path;
  for (const child of path.children) {
    const found = findSubpath(child, test);
    if (found) return found;
  }
  return null;
}

function addPath(data: MoveData, place: Place, parent: MovePath | null): MovePath {
  const path: MovePath = { index: data.paths.length, place, parent, children: [] };
  data.paths.push(path);
  parent?.children.push(path);
  return path;
}

function record(gatherer: Gatherer, kind: MoveEvent["kind"], path: MovePath | null): void {
  if (!path) return;
  const { data, point, span } = gatherer;
  const event: MoveEvent = { kind, index: data.events.length, path, point, span };
  data.events.push(event);
  const earlier = data.eventsAt[point];
  if (earlier) earlier.push(event);
  else data.eventsAt[point] = [event];
}

function isUnion(type: Type): boolean {
  return type.kind === "adt" && type.def.item().keyword === "union";
}

function obstacleOf(cx: Context, container: Type, step: Projection): IllegalMove["kind"] | null {
  if (container.kind === "ref" || container.kind === "pointer") return "borrowed";
  if (container.kind === "slice" || step.kind === "index") return "element";
  return container.kind === "adt" && step.kind !== "deref" && dropImplOf(cx, container.def) ? "destructor" : null;
}

function findObstacle({ cx, body }: Gatherer, place: Place): Pick<IllegalMove, "kind" | "containerLength"> | null {
  for (let length = 0; length < place.projections.length; length++) {
    const kind = obstacleOf(cx, placeType(body, place, length), at(place.projections, length));
    if (kind) return { kind, containerLength: length };
  }
  return null;
}

/** The fields of a union share their memory, so the union's path stands for all inside it. */
function makePath({ body, data }: Gatherer, place: Place): MovePath | null {
  let path = data.roots[place.local];
  if (!path) return null;
  for (const step of place.projections) {
    if (isUnion(placeType(body, path.place))) break;
    path = childPath(path, step) ?? addPath(data, project(path.place, step), path);
  }
  return path;
}

function gatherInit(gatherer: Gatherer, kind: MoveEvent["kind"], place: Place): void {
  if (!gatherer.data.roots[place.local] || findObstacle(gatherer, place)) return;
  const path = makePath(gatherer, place);
  // Writing a whole field of a union initialises the union, but writing a part of a field does not.
  const depthInUnion = place.projections.length - (path?.place.projections.length ?? 0);
  if (depthInUnion <= 1) record(gatherer, kind, path);
}

function gatherOperands(gatherer: Gatherer, operands: readonly Operand[]): void {
  for (const operand of operands) {
    if (operand.kind !== "move" || !gatherer.data.roots[operand.place.local]) continue;
    const { place } = operand;
    const obstacle = findObstacle(gatherer, place);
    if (obstacle) gatherer.data.illegalMoves.push({ ...obstacle, place, point: gatherer.point, span: gatherer.span });
    else for (const part of partsOf(gatherer.body, place)) record(gatherer, "move", makePath(gatherer, part));
  }
}

/** Part of an array moves element by element, so that no two paths overlap. */
function partsOf(body: MirBody, place: Place): Place[] {
  const last = place.projections.at(-1);
  if (last?.kind !== "subslice") return [place];
  const array: Place = { local: place.local, projections: place.projections.slice(0, -1) };
  const type = placeType(body, array);
  if (type.kind !== "array") return [place];
  return Array.from({ length: last.to - last.from }, (_, index) =>
    project(array, {
      kind: "constantIndex",
      offset: last.from + index,
      minLength: last.to,
      fromEnd: false,
      type: type.element,
    }),
  );
}
