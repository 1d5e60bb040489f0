/** Makes the pieces of HIR that lowered sugar consists of. */
import type { Span } from "../../common/span.ts";
import { required } from "../diagnostics/diagnostic.ts";
import type {
  Arm,
  Block,
  Definition,
  Expression,
  Local,
  Pattern,
  Resolution,
  ResolvedPath,
  Statement,
} from "../hir/hir.ts";
import type { Lowering } from "./context.ts";
import { plainSegment } from "./segments.ts";

function pathTo(resolution: Resolution, name: string, span: Span): ResolvedPath {
  const def = resolution.kind === "definition" ? resolution.def : null;
  return { kind: "resolved", resolution, selfType: null, segments: [plainSegment(name, span, def)], span };
}

export function definitionPath(def: Definition, span: Span): ResolvedPath {
  return pathTo({ kind: "definition", def }, def.name, span);
}

export function langPath(cx: Lowering, name: string, span: Span): ResolvedPath {
  return definitionPath(required(cx.site.crate.langItems.get(name), `the lang item \`${name}\``), span);
}

export function langCall(cx: Lowering, name: string, args: Expression[], span: Span): Expression {
  return { kind: "call", callee: { kind: "path", path: langPath(cx, name, span), span }, args, span };
}

/** Matches a variant with one field, or with none. */
export function langPattern(cx: Lowering, name: string, field: Pattern | null, span: Span): Pattern {
  const fields = field ? [{ name: "0", pattern: field, span }] : [];
  return { kind: "struct", path: langPath(cx, name, span), fields, hasRest: false, span };
}

/** No name in the source can mean it. */
export function hiddenLocal(cx: Lowering, name: string, span: Span, mutable = false): Local {
  return { name, span, mutable, owner: required(cx.body, "the body of an expression") };
}

export function bindingOf(local: Local): Pattern {
  return { kind: "binding", local, byRef: null, subpattern: null, span: local.span };
}

export function useOf(local: Local, span: Span = local.span): Expression {
  return { kind: "path", path: pathTo({ kind: "local", local }, local.name, span), span };
}

export function borrowOf(operand: Expression, mutable: boolean): Expression {
  return { kind: "borrow", mutable, isRaw: false, operand, span: operand.span };
}

export function blockOf(statements: Statement[], tail: Expression | null, span: Span): Block {
  return { kind: "block", span, statements, tail, target: null, unsafety: null };
}

export function statementOf(value: Expression, hasSemicolon = true): Statement {
  return { kind: "expression", span: value.span, value, hasSemicolon };
}

export function letOf(pattern: Pattern, value: Expression, span: Span): Statement {
  return { kind: "let", span, pattern, type: null, value, otherwise: null };
}

export function armOf(pattern: Pattern, body: Expression): Arm {
  return { pattern, guard: null, body, span: body.span };
}
