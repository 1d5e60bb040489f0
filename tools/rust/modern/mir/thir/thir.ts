/**
 * The typed high-level intermediate representation: a body as a tree in which adjustments, overloaded operators and the
 * scopes of temporaries are spelled out. `lower.ts` makes it. MIR is built from it, and the checks of a body read it.
 */
import type { Span } from "../../../common/span.ts";
import type {
  Block,
  ClosureDef,
  JumpTarget,
  LetStatement,
  Local,
  MatchSource,
  StaticDef,
  VariantDef,
} from "../../hir/hir.ts";
import type { BinaryOperator, UnaryOperator } from "../../hir/primitives.ts";
import type { TypedPattern } from "../../patterns/typed-pattern.ts";
import type { Type } from "../../types/type.ts";
import type { BorrowKind, CastKind, Constant, LocalInfo, TerminatorOf, UserType } from "../mir.ts";

export interface ThirBody {
  params: TypedPattern[];
  value: Expr;
}

/** An extended temporary lives as long as the variables of a `let`, or for ever in a constant or static. */
export type Extension = LetStatement | "forever";

export interface ThirLet {
  kind: "let";
  source: LetStatement;
  pattern: TypedPattern;
  annotation: { userType: UserType; span: Span } | null;
  value: Expr | null;
  otherwise: Expr | null;
}

export type ThirStatement = ThirLet | { kind: "expression"; value: Expr; span: Span };

export interface ThirArm {
  pattern: TypedPattern;
  guard: Expr | null;
  body: Expr;
  span: Span;
}

export type Expr = { type: Type; span: Span; extension?: Extension } & (
  | Constant
  /** Drops the temporaries made inside it. */
  | { kind: "scope"; operand: Expr }
  | { kind: "variable"; local: Local }
  | { kind: "static"; def: StaticDef }
  /** `origin` is set where the operand is the call behind an overloaded `*x` or `x[i]`. */
  | { kind: "deref"; operand: Expr; origin?: LocalInfo }
  /** `variant` is set only in a capture, for an enum with a single variant. */
  | { kind: "field"; operand: Expr; index: number; variant?: VariantDef }
  | { kind: "index"; operand: Expr; index: Expr }
  | { kind: "call"; callee: Expr; args: Expr[]; functionSpan: Span; source: TerminatorOf<"call">["source"] }
  | { kind: "unary"; operator: UnaryOperator; operand: Expr }
  | { kind: "binary"; operator: BinaryOperator; left: Expr; right: Expr }
  | { kind: "logical"; operator: "&&" | "||"; left: Expr; right: Expr }
  /** The operator is null for a plain assignment. */
  | { kind: "assign"; operator: BinaryOperator | null; left: Expr; right: Expr }
  | { kind: "cast"; cast: CastKind | "enumToInteger"; operand: Expr }
  /** A cast to the operand's own type, or to one that it coerces to. */
  | { kind: "ascribe"; operand: Expr; annotation: ThirLet["annotation"] }
  | { kind: "neverToAny"; operand: Expr }
  | { kind: "borrow"; borrow: BorrowKind; operand: Expr }
  | { kind: "rawBorrow"; mutable: boolean; operand: Expr }
  /** A tuple or an array, as `type` tells. */
  | { kind: "sequence"; elements: Expr[] }
  | { kind: "repeat"; operand: Expr }
  /** The fields are in the order written. */
  | {
      kind: "adt";
      variant: VariantDef;
      fields: { index: number; value: Expr }[];
      base: Expr | null;
      userType?: UserType;
    }
  /** `ignored` are the variables that it matches against wildcards only. They must be initialised all the same. */
  | { kind: "closure"; def: ClosureDef; captures: Expr[]; ignored: Expr[] }
  | { kind: "let"; pattern: TypedPattern; operand: Expr }
  /** `ownsTemporaries` tells whether those of a `let` in the condition are dropped before the alternative runs. */
  | { kind: "if"; condition: Expr; consequent: Expr; alternative: Expr | null; ownsTemporaries: boolean }
  | { kind: "match"; scrutinee: Expr; arms: ThirArm[]; source: MatchSource }
  | { kind: "loop"; body: Expr; target: JumpTarget }
  | { kind: "break"; target: JumpTarget; value: Expr | null }
  | { kind: "continue"; target: JumpTarget }
  | { kind: "return"; value: Expr | null }
  | { kind: "block"; statements: ThirStatement[]; tail: Expr | null; source: Block }
  | { kind: "offsetOf"; path: readonly { container: Type; index: number }[] }
  | { kind: "taskContext" }
  | { kind: "yield" }
);

export type ExprOf<Kind extends Expr["kind"]> = Extract<Expr, { kind: Kind }>;

export function isPlaceExpr(expr: Expr): expr is ExprOf<"variable" | "static" | "deref" | "field" | "index"> {
  const { kind } = expr;
  return kind === "variable" || kind === "field" || kind === "deref" || kind === "index" || kind === "static";
}

/** The direct subexpressions in the order of evaluation. The body of a closure is not among them. */
export function childrenOfExpr(expr: Expr): Expr[] {
  switch (expr.kind) {
    case "index":
      return [expr.operand, expr.index];
    case "call":
      return [expr.callee, ...expr.args];
    case "binary":
    case "logical":
      return [expr.left, expr.right];
    case "assign":
      return [expr.right, expr.left];
    case "sequence":
      return expr.elements;
    case "adt":
      return present([...expr.fields.map((field) => field.value), expr.base]);
    case "closure":
      return expr.captures;
    case "if":
      return present([expr.condition, expr.consequent, expr.alternative]);
    case "match":
      return present([expr.scrutinee, ...expr.arms.flatMap((arm) => [arm.guard, arm.body])]);
    case "loop":
      return [expr.body];
    case "break":
    case "return":
      return present([expr.value]);
    case "block":
      return present([...expr.statements.flatMap(partsOfStatement), expr.tail]);
    default:
      return "operand" in expr ? [expr.operand] : [];
  }
}

function partsOfStatement(statement: ThirStatement): (Expr | null)[] {
  return statement.kind === "let" ? [statement.value, statement.otherwise] : [statement.value];
}

function present(exprs: (Expr | null)[]): Expr[] {
  return exprs.filter((expr) => expr !== null);
}

/** Visits an expression and all inside it, outermost first. */
export function walkExpr(expr: Expr, visit: (inner: Expr) => void): void {
  visit(expr);
  for (const child of childrenOfExpr(expr)) walkExpr(child, visit);
}

/** The patterns that stand directly in an expression. */
export function patternsOfExpr(expr: Expr): TypedPattern[] {
  if (expr.kind === "let") return [expr.pattern];
  if (expr.kind === "match") return expr.arms.map((arm) => arm.pattern);
  return expr.kind === "block"
    ? expr.statements.flatMap((statement) => (statement.kind === "let" ? [statement.pattern] : []))
    : [];
}
