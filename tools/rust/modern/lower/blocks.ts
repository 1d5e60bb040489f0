/** Lowers blocks. Their items and statement macros are collected first, as those of a module are. */
import type * as hir from "../hir/hir.ts";
import { collect } from "../resolve/collect.ts";
import { createModule, type Entry, enclosingModule, type Site } from "../resolve/scopes.ts";
import type * as ast from "../syntax/ast.ts";
import { checkAttributes } from "./attributes.ts";
import { blockOf } from "./build.ts";
import { type Lowering, withoutImplTrait } from "./context.ts";
import { declarePattern } from "./patterns.ts";

/** A lowered statement, or null for an item or a lone `;`, after which an expression is not the block's value. */
type Lowered = hir.Statement | null;

function isItem(statement: ast.Statement): statement is ast.Item {
  return statement.kind !== "let" && statement.kind !== "expression" && statement.kind !== "empty";
}

export function lowerBlock(outer: Lowering, { statements, attributes, span }: ast.Block): hir.Block {
  const cx = { ...outer };
  const lowered: Lowered[] = [];
  checkAttributes(cx.site, attributes, "expression", span);
  if (statements.some(isItem)) {
    const module = createModule("block", enclosingModule(cx.site.module).def, cx.site.module);
    const site: Site = { ...cx.site, module, place: "block", container: null };
    cx.rib = { kind: "block", module, parent: cx.rib };
    lowerEntries(cx, collect(statements, site), lowered);
  } else {
    for (const statement of statements) lowered.push(lowerStatement(cx, statement));
  }
  const last = lowered.at(-1);
  const tail = last?.kind === "expression" && !last.hasSemicolon ? last.value : null;
  return blockOf(
    (tail ? lowered.slice(0, -1) : lowered).filter((statement) => statement !== null),
    tail,
    span,
  );
}

function lowerEntries(cx: Lowering, entries: readonly Entry[], lowered: Lowered[]): void {
  for (const entry of entries) {
    const { statement, macro } = entry;
    cx.site = entry.site;
    if (statement.kind === "macroCall") {
      checkAttributes(cx.site, statement.attributes, "macro call", statement.span);
      lowerEntries(cx, entry.children, lowered);
      if (statement.hasSemicolon) lowered.push(null);
      continue;
    }
    if (isItem(statement)) cx.rules.nestedItem(entry, cx.rib);
    if (macro) cx.rib = { kind: "macro", macro, parent: cx.rib };
    lowered.push(lowerStatement(cx, statement));
  }
}

function lowerStatement(cx: Lowering, statement: ast.Statement): Lowered {
  if (statement.kind !== "let" && statement.kind !== "expression") return null;
  const { span } = statement;
  checkAttributes(cx.site, statement.attributes, statement.kind === "let" ? "statement" : "expression", span);
  if (statement.kind === "expression") {
    return {
      kind: "expression",
      span,
      value: cx.rules.expression(cx, statement.value),
      hasSemicolon: statement.hasSemicolon,
    };
  }
  const type = statement.type && cx.rules.type(withoutImplTrait(cx, "the type of variable bindings"), statement.type);
  const value = statement.value && cx.rules.expression(cx, statement.value);
  const otherwise = statement.otherwise && lowerBlock(cx, statement.otherwise);
  return { kind: "let", span, pattern: declarePattern(cx, statement.pattern), type, value, otherwise };
}
