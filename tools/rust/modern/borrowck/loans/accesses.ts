/** What each point of a body does to which places, in the order in which it does so. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { type Flow, flowOf, type Point } from "../../mir/dataflow/dataflow.ts";
import { rvalueOperands, terminatorOperands } from "../../mir/graph.ts";
import {
  type BlockId,
  type BorrowKind,
  type MirBody,
  type Operand,
  type Place,
  RETURN_LOCAL,
  type Rvalue,
  type Statement,
  type Terminator,
} from "../../mir/mir.ts";
import { localPlace } from "../../mir/places.ts";

export type Action =
  | BorrowKind
  | "copy"
  | "move"
  /** Reads an enum's discriminant, or the length of an array or slice, and nothing inside it. */
  | "discriminant"
  | "length"
  | "assign"
  | "callResult"
  /** `replace` drops the old value before an assignment. */
  | "drop"
  | "replace"
  | "storageLive"
  | "storageDead"
  /** Touches no memory, but the place must be initialised. */
  | "fakeRead"
  /** Touches no memory, but the references on the way to the place must still be valid. */
  | "mention";

export interface Access {
  action: Action;
  place: Place;
  point: Point;
  span: Span;
}

export interface Points extends Flow {
  accesses: Access[][];
  blockOf: BlockId[];
  predecessors: BlockId[][];
}

type Note = (action: Action, place: Place) => void;

function noteOperands(note: Note, operands: readonly Operand[]): void {
  for (const operand of operands) if (operand.kind !== "constant") note(operand.kind, operand.place);
}

function noteRvalue(note: Note, value: Rvalue): void {
  if (value.kind === "ref") note(value.borrow, value.place);
  else if (value.kind === "rawPointer") note(value.mutable ? "mutable" : "shared", value.place);
  else if (value.kind === "length") note("length", value.place);
  else if (value.kind === "variantIndex" || value.kind === "discriminant") note("discriminant", value.place);
  else noteOperands(note, rvalueOperands(value));
}

function noteStatement(note: Note, statement: Statement): void {
  if (statement.kind === "assign") {
    noteRvalue(note, statement.value);
    note("assign", statement.place);
  } else if (statement.kind === "fakeRead") note("fakeRead", statement.place);
  else if (statement.kind === "placeMention") note("mention", statement.place);
  else if (statement.kind !== "ascribe") note(statement.kind, localPlace(statement.local));
}

function noteTerminator(note: Note, terminator: Terminator): void {
  noteOperands(note, terminatorOperands(terminator));
  if (terminator.kind === "call") note("callResult", terminator.destination);
  else if (terminator.kind === "drop") note(terminator.isReplace ? "replace" : "drop", terminator.place);
  else if (terminator.kind === "return") note("mention", localPlace(RETURN_LOCAL));
}

export function pointsOf(body: MirBody): Points {
  const flow = flowOf(body.blocks);
  const points: Points = { ...flow, accesses: [], blockOf: [], predecessors: body.blocks.map(() => []) };
  for (const [block, { statements, terminator }] of body.blocks.entries()) {
    const open = (span: Span): Note => {
      const accesses: Access[] = [];
      const point = points.accesses.push(accesses) - 1;
      points.blockOf.push(block);
      return (action, place) => accesses.push({ action, place, point, span });
    };
    for (const statement of statements) noteStatement(open(statement.span), statement);
    noteTerminator(open(terminator.span), terminator);
    for (const successor of at(flow.successors, block)) at(points.predecessors, successor).push(block);
  }
  return points;
}

export function pointsAfter(points: Points, point: Point): Point[] {
  const block = at(points.blockOf, point);
  if (points.blockOf[point + 1] === block) return [point + 1];
  return at(points.successors, block).map((successor) => at(points.starts, successor));
}

export function pointsBefore(points: Points, point: Point): Point[] {
  const block = at(points.blockOf, point);
  if (point !== points.starts[block]) return [point - 1];
  return at(points.predecessors, block).map(
    (before) => at(points.starts, before) + at(points.blocks, before).statements.length,
  );
}

/** Null at a terminator. */
export function statementAt(points: Points, point: Point): Statement | null {
  const block = at(points.blockOf, point);
  return at(points.blocks, block).statements[point - at(points.starts, block)] ?? null;
}

export function terminatorAfter(points: Points, point: Point): Terminator {
  return at(points.blocks, at(points.blockOf, point)).terminator;
}

/** How an access bears on the liveness of its local. */
export function roleOf({ action, place }: Access): "definition" | "use" | "drop" {
  if (place.projections.length > 0) return "use";
  if (action === "drop" || action === "replace") return "drop";
  const isDefinition =
    action === "assign" || action === "callResult" || action === "storageLive" || action === "storageDead";
  return isDefinition ? "definition" : "use";
}
