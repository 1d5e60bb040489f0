/** The state of lowering. A rule that changes it for a part of the syntax works on a copy. */
import type { Span } from "../../common/span.ts";
import { type Diagnostic, unsupported } from "../diagnostics/diagnostic.ts";
import type { Macro } from "../expand/macro.ts";
import type * as hir from "../hir/hir.ts";
import { createDefinition, type DefinitionOf, freshId } from "../resolve/definitions.ts";
import type { Entry, Module, Site, Target } from "../resolve/scopes.ts";
import type * as ast from "../syntax/ast.ts";
import type { SyntaxContext } from "../syntax/tokens.ts";

/** One step of the lexical scope, which holds the names that modules do not. */
export type Rib = { parent: Rib | null } & (
  | { kind: "local"; context: SyntaxContext | null; local: hir.Local }
  | { kind: "label"; context: SyntaxContext | null; target: hir.JumpTarget; isLoop: boolean }
  | { kind: "generics"; params: readonly hir.GenericParam[] }
  | { kind: "self"; owner: hir.ImplDef | hir.AdtDef }
  | { kind: "block"; module: Module }
  /** Beyond its definition, the names in a macro's body mean what they meant there. */
  | { kind: "macro"; macro: Macro }
  /** Names that are in scope but may not be used, with the error for a use. */
  | { kind: "ban"; bans: (name: hir.GenericParam | "Self") => boolean; code: string | null; message: string }
  /** What is declared beyond one of these is out of reach: labels for all, and variables for all but a closure. */
  | { kind: "closure" | "constant" | "item" }
);

/** What an elided lifetime means. */
export type Elision =
  | { kind: "given"; target: hir.Lifetime["target"]; lint?: string }
  /** A new parameter. `allowsHidden` lets a path leave out its lifetime arguments. */
  | { kind: "fresh"; params: hir.GenericParam[]; origin: "elided" | "binder"; allowsHidden: boolean }
  | { kind: "missing"; help?: string }
  | { kind: "forbidden" | "associatedType" | "unstable" };

/** What an `impl Trait` means. */
export type ImplTrait =
  | { kind: "argument"; generics: hir.Generics; isAsync: boolean }
  | { kind: "return"; generics: hir.Generics }
  | { kind: "forbidden"; place: string }
  /** Directly within the arguments of another. */
  | { kind: "nested"; outer: ImplTrait };

/** What a `break` without a label would leave. */
export type Breakable = hir.JumpTarget | "condition" | "labelledBlock" | "closure" | null;

/** The rules that earlier files need from later ones. */
export interface Rules {
  type: (cx: Lowering, type: ast.Type) => hir.TypeNode;
  genericArg: (cx: Lowering, arg: ast.Type) => hir.TypeNode;
  bounds: (cx: Lowering, bounds: readonly ast.Bound[]) => hir.Bound[];
  expression: (cx: Lowering, expression: ast.Expression) => hir.Expression;
  /** Lowers an item with all that it contains. */
  nestedItem: (entry: Entry, rib: Rib | null) => void;
}

export interface Lowering {
  site: Site;
  rib: Rib | null;
  /** The item that owns new generic parameters. */
  item: hir.Definition;
  body: hir.BodyOwner | hir.ClosureDef | null;
  /** The trait that is being defined or implemented. */
  trait: Target | null;
  elision: Elision;
  /** Collects the lifetimes in a parameter's type, for the elision of the return type's. */
  seenLifetimes: Set<hir.Lifetime["target"]> | null;
  implTrait: ImplTrait;
  breakable: Breakable;
  isAsync: boolean;
  nesting: { depth: number };
  rules: Rules;
}

export const INFERRED: Elision = { kind: "given", target: "infer" };

export function report(
  cx: Lowering,
  code: string | null,
  message: string,
  span: Span,
  rest?: Partial<Diagnostic>,
): void {
  cx.site.crate.error({ code, message, span, ...rest });
}

export function withoutImplTrait(cx: Lowering, place: string): Lowering {
  return { ...cx, implTrait: { kind: "forbidden", place } };
}

export function isUserCode(cx: Lowering): boolean {
  return !cx.site.crate.crate.isLibrary;
}

export function editionIsAtLeast(cx: Lowering, span: Span, edition: string): boolean {
  return span.file.isLibrary || cx.site.crate.dialect.edition >= edition;
}

/** Chains of operators and calls nest without delimiters, and every later phase recurses on them. */
const MAX_DEPTH = 400;

export function nested<Result>(cx: Lowering, span: Span, lower: () => Result): Result {
  if (++cx.nesting.depth > MAX_DEPTH) unsupported(`code nested more than ${MAX_DEPTH} deep`, span);
  const result = lower();
  cx.nesting.depth--;
  return result;
}

export function createParam(
  cx: Lowering,
  kind: hir.GenericParam["kind"],
  name: string,
  span: Span,
  origin: hir.GenericParam["origin"],
): hir.GenericParam {
  return { kind, id: freshId(), name, span, owner: cx.item, origin, default: null, constType: null, mayDangle: false };
}

/** Defines a closure, anonymous constant or opaque type, and lowers it at once. */
export function defineNested<Kind extends "closure" | "anonConst" | "opaque">(
  cx: Lowering,
  kind: Kind,
  span: Span,
  lower: (def: DefinitionOf<Kind>) => ReturnType<DefinitionOf<Kind>["item"]>,
): DefinitionOf<Kind> {
  const { crate, parent } = cx.site;
  const def = createDefinition(
    kind,
    { name: "", parent, crate: crate.crate, span, visibleIn: null, attributes: () => [] },
    lower,
  );
  const made: hir.Definition = def;
  crate.definitions.push(made);
  made.item();
  return def;
}

/** The state at the start of a body. */
export function enterBody(cx: Lowering, owner: hir.BodyOwner | hir.ClosureDef, rib: Rib | null): Lowering {
  return {
    ...cx,
    site: { ...cx.site, parent: owner },
    rib,
    body: owner,
    elision: INFERRED,
    seenLifetimes: null,
    implTrait: { kind: "forbidden", place: "the type of variable bindings, casts or paths" },
    breakable: null,
    isAsync: false,
  };
}
