/** Attributes that mean nothing, stand in the wrong place, or ask for something doubtful. */
import type { Crate } from "../../resolve/definitions.ts";
import type { Attribute } from "../../syntax/ast.ts";
import { hasAttribute } from "../../syntax/attributes.ts";
import type { Finding } from "../levels.ts";
import type { Part } from "../parts.ts";

const CRATE_TYPES = ["bin", "lib", "rlib", "dylib", "staticlib"];

const FOR_CRATES = new Set([
  ...["comment", "copyright", "crate_id", "crate_type", "desc", "feature", "license"],
  ...["no_main", "no_start", "no_std"],
]);

const FOR_ANYTHING = new Set([
  ...["address_insignificant", "allow", "automatically_derived", "bench", "cfg", "cold", "deny", "deprecated"],
  ...["deriving", "doc", "experimental", "export_name", "forbid", "frozen", "ignore", "inline", "lang", "link"],
  ...["link_args", "link_name", "link_section", "linkage", "locked", "macro_escape", "macro_export"],
  ...["macro_registrar", "main", "must_use", "no_implicit_prelude", "no_mangle", "no_split_stack", "packed", "path"],
  ...["phase", "repr", "should_fail", "simd", "stable", "start", "static_assert", "test", "thread_local"],
  ...["unsafe_destructor", "unsafe_no_drop_flag", "unstable", "warn"],
]);

const OBSOLETE = new Set(["abi", "auto_decode", "auto_encode", "fast_ffi", "fixed_stack_segment", "rust_stack"]);

export function findAttributeMisuse(part: Part): Finding[] {
  return part.node.attributes.flatMap(({ name, span }): Finding[] => {
    const lint = "attribute_usage";
    if (FOR_ANYTHING.has(name) || (FOR_CRATES.has(name) && part.kind === "crate")) return [];
    if (!FOR_CRATES.has(name)) {
      return [{ lint, span, message: `${OBSOLETE.has(name) ? "obsolete" : "unknown"} attribute \`${name}\`` }];
    }
    const help = "write it with `#!` at the top of the program";
    return [{ lint, span, message: `the crate-level attribute \`${name}\` has no effect here`, help }];
  });
}

export function findRawPointerDeriving(part: Part): Finding[] {
  const owner = part.parent?.kind === "variant" ? part.parent.parent : part.parent;
  if (part.kind !== "field" || !owner || !hasAttribute(owner.node.attributes, "deriving")) return [];
  return part.contents.types
    .filter((type) => type.kind === "pointer" && type.sigil === "raw")
    .map(({ span }) => ({
      lint: "raw_pointer_deriving",
      span,
      message: "`#[deriving]` on a type with a raw pointer",
      help: "the derived code sees only the address; write the impl by hand",
    }));
}

/** The two lints that are errors unless a program says otherwise. */
export function findCrateSettings({ attributes, edition }: Crate): Finding[] {
  const known = edition.declarations.knownFeatures;
  if (!known) return [];
  const features = attributes.flatMap(({ name, list }) => (name === "feature" && list) || []);
  return [
    ...features.filter(({ name }) => !known.includes(name)).map((feature) => unknownFeature(feature, known)),
    ...attributes.filter(isUnknownCrateType).map(unknownCrateType),
  ];
}

function unknownFeature({ name, span }: Attribute, known: string[]): Finding {
  const help = `there are ${known.join(", ")}`;
  return { lint: "unknown_features", span, message: `unknown feature \`${name}\``, help };
}

function isUnknownCrateType({ name, value }: Attribute): boolean {
  return name === "crate_type" && !(value?.kind === "string" && CRATE_TYPES.includes(value.value));
}

function unknownCrateType({ span }: Attribute): Finding {
  const help = `its value is one of ${CRATE_TYPES.join(", ")}`;
  return { lint: "unknown_crate_type", span, message: "unknown `crate_type`", help };
}
