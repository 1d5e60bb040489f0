/** What the front end gives to the later phases. */
import type { Span } from "../../common/span.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { AdtDef, BodyOwner, Crate, Definition, FunctionDef, ImplDef, ModuleDef, TraitDef } from "./hir.ts";
import type { LangItems } from "./lang-items.ts";
import type { PrimitiveName } from "./primitives.ts";

/** The outermost constructor of a type, by which impls are indexed. A trait stands for its `dyn` type. */
export type TypeHead =
  | AdtDef
  | TraitDef
  | PrimitiveName
  | "ref"
  | "pointer"
  | "slice"
  | "array"
  | "tuple"
  | "fnPointer"
  | "never"
  /** A type that no impl can name, such as a closure or a parameter, so that only blanket impls apply. */
  | "other";

export interface Reporter {
  error: (diagnostic: Diagnostic) => void;
  /** An error only where the lint is denied. The diagnostic's `code` is the lint's name. */
  lint: (diagnostic: Diagnostic & { code: string }) => void;
  errorCount: () => number;
}

/** An attribute such as `#[deny(unused)]`, with all the code that it covers. */
export interface LintScope {
  level: "allow" | "expect" | "warn" | "deny" | "forbid";
  lint: string;
  attribute: Span;
  covers: Span;
}

export interface Program {
  crate: Crate;
  root: ModuleDef;
  /** Every definition of the user's crate in source order, those in bodies included. All are already lowered. */
  definitions: readonly Definition[];
  /** `main`, or the generated one that runs the tests. Null where the crate has none. */
  entry: FunctionDef | null;
  lintScopes: readonly LintScope[];
  /** Complete only once all bodies are checked, since a method call may be what needs a trait's import. */
  unusedImports: () => Span[];
  lang: <Name extends keyof LangItems>(name: Name) => LangItems[Name];
  /** The impls that may apply to a self type with this head, blanket ones included. Null asks for all. */
  traitImpls: (trait: TraitDef, head: TypeHead | null) => readonly ImplDef[];
  inherentImpls: (head: TypeHead) => readonly ImplDef[];
  /** Every trait with a member of this name, in scope or not, for suggestions. */
  allTraitsWith: (name: string) => readonly TraitDef[];
  /** What the library's index holds for `mir/stored.ts`, with each type and region passed through `intern`. */
  storedMir: (owner: BodyOwner, intern: (data: never) => unknown) => readonly unknown[];
  /** Whether the real library gives this type or trait a stable member of this name that ours lacks. */
  lacksMember: (owner: TypeHead, name: string) => boolean;
  /** Whether ours lacks an impl that the real library has for this head, and for that of the trait's first argument. */
  lacksImpl: (trait: TraitDef, head: TypeHead, argument?: TypeHead | null) => boolean;
}
