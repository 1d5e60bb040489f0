/** The state of checking one body. */
import type { Span } from "../../../common/span.ts";
import type { TypingRules } from "../../editions/typing.ts";
import type { FunctionDefinition, LocalDefinition, StaticDefinition } from "../../resolve/definitions.ts";
import type * as ast from "../../syntax/ast.ts";
import type { LoweringContext } from "../declarations/context.ts";
import { lowerType } from "../declarations/lower-type.ts";
import type { Inference } from "../inference/inference.ts";
import { withBoundChecks } from "../traits/bounded-types.ts";
import type { TraitEnvironment } from "../traits/environment.ts";
import type { Evidence, TraitReference, Type } from "../type.ts";
import { typeText } from "../type-text.ts";
import type { Capture, Expression, LoopTarget, Variable } from "../typed.ts";

export type Written<Kind> = ast.Expression & { kind: Kind };

export interface Loop {
  target: LoopTarget;
  /** What a label resolves to. */
  node: ast.Expression;
  isLeft: boolean;
  isContinued: boolean;
}

/** A function, or a closure inside it. */
export interface Frame {
  parent: Frame | null;
  /** What `return` takes, or null where it is not allowed. */
  result: Type | null;
  /** Innermost last. */
  loops: Loop[];
  captureMode: Capture["mode"];
  captures: Map<Variable, Capture>;
}

interface Local {
  variable: Variable;
  frame: Frame;
  /** Set for `..ref rest`, whose name stands for a pointer to the slice that the variable holds. */
  borrowedAs: ast.Mutability | null;
}

/** A bound whose evidence is still to be found, and the slot that waits for it. */
export interface Obligation {
  reference: TraitReference;
  environment: TraitEnvironment;
  span: Span;
  /**
   * Set for the bounds of a call that the program spells out. The compilers looked for an impl only at the call or at
   * the end of the body, and only for a type with no unknown part, so that `Vec<_>` learns nothing from `collect`.
   */
  isDeferred: boolean;
  /** Null once it has been called. */
  fulfil: ((evidence: Evidence) => void) | null;
}

export interface Checker {
  definition: FunctionDefinition | StaticDefinition;
  rules: TypingRules;
  /** The bundled library is exempt from the checks that only find mistakes and decide nothing. */
  isLibrary: boolean;
  /** Its scope follows the blocks that hold items. */
  environment: TraitEnvironment;
  lowering: LoweringContext;
  inference: Inference;
  frame: Frame;
  locals: Map<LocalDefinition, Local>;
  /** The closures that stand directly as an argument or after `ret`. */
  directValues: Set<ast.Expression>;
  loopCount: number;
  /** Whether the code checked since this was last cleared never finishes. */
  hasDiverged: boolean;
  /** How many unrecovered errors the error log held when this body was begun. */
  earlierUnrecovered: number;
  obligations: Obligation[];
  /** The work that needs the final types. */
  afterInference: (() => void)[];
  /**
   * Expressions hold each other, so their checkers meet here. `hint` is the type that the context wants, which guides
   * closures and demands nothing. `isWritten` marks a place that may be changed, which prefers `DerefMut`.
   */
  check: (expression: ast.Expression, hint?: Type | null, isWritten?: boolean) => Expression;
}

export function lowerWritten(checker: Checker, node: ast.TypeNode): Type {
  return lowerType(node, withBoundChecks(checker.lowering, checker.environment));
}

/** A type for a message. */
export function quoted(checker: Checker, type: Type): string {
  return `\`${typeText(type, checker.environment.edition)}\``;
}

/** For code that may not run, so that its diverging says nothing about the code around it. */
export function conditionally<Result>(checker: Checker, action: () => Result): Result {
  const { hasDiverged } = checker;
  checker.hasDiverged = false;
  const result = action();
  checker.hasDiverged = hasDiverged;
  return result;
}

export function inFrame<Result>(checker: Checker, frame: Frame, action: () => Result): Result {
  const outer = checker.frame;
  checker.frame = frame;
  const result = action();
  checker.frame = outer;
  return result;
}
