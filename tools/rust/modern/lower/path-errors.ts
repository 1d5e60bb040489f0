/** What each place accepts of a path, and the errors for a path that names something else or nothing. */
import type { Resolution } from "../hir/hir.ts";
import { describeModule, pathText, suggestionFor, unresolvedPrefix } from "../resolve/check-path.ts";
import { namesOf } from "../resolve/invoke.ts";
import { resolvePath } from "../resolve/lookup.ts";
import { type Binding, type Category, NAMESPACES } from "../resolve/scopes.ts";
import type { Path } from "../syntax/ast.ts";
import { type Lowering, report } from "./context.ts";
import { findInRibs, namesInRibs } from "./ribs.ts";

export type PathSource = "type" | "trait" | "expression" | "pattern" | "tupleStruct" | "struct";

type Found = Category | "local variable" | "type parameter" | "const parameter" | "self type";

interface Expectation {
  namespace: "type" | "value";
  description: string;
  /** Null where everything in the namespace will do. */
  accepts: readonly Found[] | null;
  wrongCode: string;
  missingCode: string;
}

const NOMINAL_TYPES: Found[] = ["struct", "union", "type alias", "associated type", "self type"];

export const EXPECTATIONS: Record<PathSource, Expectation> = {
  type: {
    namespace: "type",
    description: "type",
    accepts: [...NOMINAL_TYPES, "enum", "trait", "builtin type", "type parameter"],
    wrongCode: "E0573",
    missingCode: "E0425",
  },
  trait: { namespace: "type", description: "trait", accepts: ["trait"], wrongCode: "E0404", missingCode: "E0405" },
  expression: { namespace: "value", description: "value", accepts: null, wrongCode: "E0423", missingCode: "E0425" },
  pattern: {
    namespace: "value",
    description: "unit struct, unit variant or constant",
    accepts: ["unit struct", "unit variant", "constant", "associated constant", "const parameter", "self type"],
    wrongCode: "E0532",
    missingCode: "E0531",
  },
  tupleStruct: {
    namespace: "value",
    description: "tuple struct or tuple variant",
    accepts: ["tuple struct", "tuple variant", "self type"],
    wrongCode: "E0532",
    missingCode: "E0531",
  },
  struct: {
    namespace: "type",
    description: "struct, variant or union type",
    accepts: [...NOMINAL_TYPES, "unit variant", "tuple variant", "struct variant"],
    wrongCode: "E0574",
    missingCode: "E0422",
  },
};

export function describeResolution(resolution: Resolution): Found {
  if (resolution.kind === "local") return "local variable";
  if (resolution.kind === "self" || (resolution.kind === "param" && resolution.param.origin === "self"))
    return "self type";
  if (resolution.kind === "param") return resolution.param.kind === "const" ? "const parameter" : "type parameter";
  return "error";
}

export function isAccepted(source: PathSource, found: Found): boolean {
  return found === "error" || (EXPECTATIONS[source].accepts?.includes(found) ?? true);
}

const HELP_FOR_VALUES: Partial<Record<Found, string>> = {
  macro: "use `!` to invoke the macro",
  struct:
    "write a struct literal with braces, or call a function that makes one; a tuple struct's fields may be private",
  module: "use `::` to refer to an item of a module",
};

export function reportWrongKind(cx: Lowering, path: Path, source: PathSource, found: Found): void {
  const { description, wrongCode, namespace } = EXPECTATIONS[source];

  const help = namespace === "value" ? HELP_FOR_VALUES[found] : undefined;
  const message = `expected ${description}, found ${found} \`${pathText(namesOf(path))}\``;
  report(cx, source === "trait" && found === "self type" ? "E0411" : wrongCode, message, path.span, {
    label: `not a ${description}`,
    help,
  });
}

/** `bindings` are those of the segments that were found. */
export function reportUnresolved(cx: Lowering, path: Path, source: PathSource, bindings: readonly Binding[]): void {
  const names = namesOf(path);
  const name = names[bindings.length];
  const container = bindings.at(-1)?.target.module ?? null;
  if (!name || bindings.length < names.length - 1 || (bindings.length > 0 && !container)) {
    cx.site.crate.error(unresolvedPrefix(cx.site, names, bindings));
    return;
  }
  const { description, missingCode, namespace } = EXPECTATIONS[source];
  if (name.kind === "self" && names.length === 1 && namespace === "value") {
    const label = "`self` value is a keyword only available in methods with a `self` parameter";
    report(cx, "E0424", "expected value, found module `self`", name, { label });
    return;
  }
  const other = findInOtherNamespace(cx, path, namespace);
  if (other) {
    reportWrongKind(cx, path, source, other);
    return;
  }
  const place = container ? describeModule(container, names.slice(0, -1)) : "this scope";
  const help = suggestionFor(cx.site, container, namespace, name.text, container ? [] : namesInRibs(cx, namespace));
  const label =
    name.kind === "Self" ? "`Self` is only available in impls, traits, and type definitions" : `not found in ${place}`;
  const code = name.kind === "Self" && namespace === "type" ? "E0411" : missingCode;
  report(cx, code, `cannot find ${description} \`${name.text}\` in ${place}`, name, { label, help });
}

function findInOtherNamespace(cx: Lowering, path: Path, searched: "type" | "value"): Found | null {
  const names = namesOf(path);
  const inRib =
    names.length === 1 && names[0] ? findInRibs(cx, names[0], searched === "type" ? "value" : "type") : null;
  if (inRib) return describeResolution(inRib.resolution);
  for (const namespace of NAMESPACES) {
    const binding = resolvePath(cx.site, names, path.isGlobal, namespace)[names.length - 1];
    if (binding && namespace !== searched) return binding.target.category;
  }
  return null;
}
