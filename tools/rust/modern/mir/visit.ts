/** Reaches every place that a statement or terminator names. */
import type { Check, Operand, Place, Rvalue, Statement, Terminator } from "./mir.ts";

export type Access = "read" | "move" | "borrow" | "write" | "drop";

/** Called in the order of evaluation, so a destination comes last. */
export type PlaceMapper = (place: Place, access: Access) => Place;

function mapOperand(operand: Operand, map: PlaceMapper): Operand {
  if (operand.kind === "constant") return operand;
  return { kind: operand.kind, place: map(operand.place, operand.kind === "move" ? "move" : "read") };
}

function mapRvalue(value: Rvalue, map: PlaceMapper): Rvalue {
  switch (value.kind) {
    case "use":
    case "repeat":
    case "cast":
    case "unary":
      return { ...value, operand: mapOperand(value.operand, map) };
    case "binary":
      return { ...value, left: mapOperand(value.left, map), right: mapOperand(value.right, map) };
    case "aggregate":
      return { ...value, operands: value.operands.map((operand) => mapOperand(operand, map)) };
    case "ref":
      return { ...value, place: map(value.place, value.borrow.startsWith("fake") ? "read" : "borrow") };
    case "rawPointer":
      return { ...value, place: map(value.place, "borrow") };
    case "length":
    case "variantIndex":
    case "discriminant":
      return { ...value, place: map(value.place, "read") };
    case "offsetOf":
      return value;
  }
}

function mapCheck(check: Check, map: PlaceMapper): Check {
  switch (check.kind) {
    case "bounds":
      return { ...check, index: mapOperand(check.index, map), length: mapOperand(check.length, map) };
    case "arithmetic":
      return { ...check, left: mapOperand(check.left, map), right: mapOperand(check.right, map) };
    case "negation":
      return { ...check, operand: mapOperand(check.operand, map) };
  }
}

/** Statements about storage, and those that only the borrow checker reads, are left as they are. */
export function mapStatement(statement: Statement, map: PlaceMapper): Statement {
  if (statement.kind !== "assign") return statement;
  const value = mapRvalue(statement.value, map);
  return { ...statement, value, place: map(statement.place, "write") };
}

export function mapTerminator(terminator: Terminator, map: PlaceMapper): Terminator {
  switch (terminator.kind) {
    case "switch":
      return { ...terminator, value: mapOperand(terminator.value, map) };
    case "drop":
      return { ...terminator, place: map(terminator.place, "drop") };
    case "assert":
      return { ...terminator, check: mapCheck(terminator.check, map) };
    case "call": {
      const callee = mapOperand(terminator.callee, map);
      const args = terminator.args.map((arg) => mapOperand(arg, map));
      return { ...terminator, callee, args, destination: map(terminator.destination, "write") };
    }
    default:
      return terminator;
  }
}

export interface PlaceAccess {
  place: Place;
  access: Access;
}

export function accessesOf<Node>(node: Node, mapNode: (node: Node, map: PlaceMapper) => Node): PlaceAccess[] {
  const accesses: PlaceAccess[] = [];
  mapNode(node, (place, access) => {
    accesses.push({ place, access });
    return place;
  });
  return accesses;
}

export function isIndirect(place: Place): boolean {
  return place.projections.some((step) => step.kind === "deref");
}
