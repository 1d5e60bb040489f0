/** The built-in attributes: how each is written, and where it may stand. */
import type { ModernEdition } from "../../common/editions.ts";
import { type Diagnostic, unsupported } from "../diagnostics/diagnostic.ts";
import type { Attribute } from "../syntax/ast.ts";
import { splitAtCommas, type Token, unwrapFragment } from "../syntax/tokens.ts";

export type AttributeTarget =
  | "crate"
  | "module"
  | "extern crate"
  | "use"
  | "function"
  | "method"
  | "required method"
  | "foreign function"
  | "foreign static"
  | "foreign module"
  | "struct"
  | "enum"
  | "union"
  | "variant"
  | "field"
  | "trait"
  | "trait impl"
  | "inherent impl"
  | "constant"
  | "static"
  | "type alias"
  | "macro definition"
  | "macro call"
  | "generic parameter"
  | "function parameter"
  | "statement"
  | "expression"
  | "match arm";

/** With `lint`, it is an error only where that lint is denied. */
type Problem = Diagnostic & { lint?: string };

interface Rule {
  /** Some of `word`, `list` and `value`. */
  forms: string;
  /** Where the attribute may stand; elsewhere it is an error. Null if it is never an error. */
  targets: readonly AttributeTarget[] | null;
}

const FUNCTIONS: AttributeTarget[] = ["function", "method"];
const TYPES: AttributeTarget[] = ["struct", "enum", "union"];
/** rustc once let any attribute pass on these, and still only warns. */
const TOLERANT: AttributeTarget[] = ["field", "match arm", "macro definition", "macro call"];

function rules(names: string, forms: string, targets: Rule["targets"] = null): [string, Rule][] {
  return names.split(" ").map((name) => [name, { forms, targets }]);
}

const RULES = new Map([
  ...rules("allow expect warn deny forbid cfg link feature", "list"),
  ...rules("automatically_derived cold macro_escape no_builtins no_implicit_prelude no_main no_mangle no_std", "word"),
  ...rules(
    "crate_name crate_type link_name link_section path recursion_limit type_length_limit windows_subsystem",
    "value",
  ),
  ...rules("macro_export macro_use", "word list"),
  ...rules("must_use ignore", "word value"),
  ...rules("deprecated should_panic", "word list value"),
  ...rules("doc", "list value"),
  ...rules("derive repr", "list", TYPES),
  ...rules("default", "word", ["variant"]),
  ...rules("test", "word", ["function"]),
  ...rules("inline", "word list", [...FUNCTIONS, "required method", "foreign function", "expression", ...TOLERANT]),
  ...rules("track_caller", "word", [...FUNCTIONS, "required method", "foreign function", ...TOLERANT]),
  ...rules("target_feature", "list", [...FUNCTIONS, "statement", ...TOLERANT]),
  ...rules("instruction_set", "list", FUNCTIONS),
  ...rules("naked", "word", FUNCTIONS),
  ...rules("non_exhaustive", "word", ["struct", "enum", "variant", ...TOLERANT]),
  ...rules("export_name", "value", [...FUNCTIONS, "static", ...TOLERANT]),
  ...rules("used global_allocator", "word", ["static"]),
  ...rules("no_link", "word", ["extern crate", ...TOLERANT]),
  ...rules("link_ordinal", "list", ["foreign function", "foreign static"]),
  ...rules("debugger_visualizer", "list", ["crate", "module"]),
  ...rules("collapse_debuginfo", "list", ["macro definition"]),
]);

const UNSAFE_ATTRIBUTES = ["export_name", "link_section", "no_mangle", "naked"];
const UNSUPPORTED = /^(?:panic_handler|proc_macro.*|no_main)$/;
const UNSTABLE =
  /^(?:rustc_.*|lang|fundamental|may_dangle|no_core|marker|thread_local|coverage|optimize|bench|linkage|ffi_pure|ffi_const)$/;
const TOOLS = /^(?:rustfmt|clippy|diagnostic|miri|rust_analyzer)::/;
const PARAMETER_ATTRIBUTES = ["allow", "expect", "warn", "deny", "forbid", "cfg"];

export function attributeProblem(
  attribute: Attribute,
  target: AttributeTarget,
  siblings: readonly Attribute[],
  edition: ModernEdition,
): Problem | null {
  const { name, span, input } = attribute;
  const problem = (code: string | null, message: string): Problem => ({ code, message, span });
  const rule = RULES.get(name);
  if (UNSUPPORTED.test(name)) unsupported(`the attribute \`#[${name}]\``, span);
  if (name === "stable" || name === "unstable") {
    return problem("E0734", "stability attributes may not be used outside of the standard library");
  }
  if (UNSTABLE.test(name)) return problem("E0658", `the \`#[${name}]\` attribute is an experimental feature`);
  if (TOOLS.test(name)) return null;
  if (!rule) return problem(name.includes("::") ? "E0433" : null, `cannot find attribute \`${name}\` in this scope`);
  if (UNSAFE_ATTRIBUTES.includes(name) && !attribute.isUnsafe && (edition >= "2024" || name === "naked")) {
    return { ...problem(null, "unsafe attribute used without unsafe"), help: `write \`#[unsafe(${name}…)]\`` };
  }
  if (attribute.isUnsafe && !UNSAFE_ATTRIBUTES.includes(name))
    return problem(null, `\`${name}\` is not an unsafe attribute`);
  if (target === "function parameter" && !PARAMETER_ATTRIBUTES.includes(name)) {
    return problem(
      null,
      `${name === "doc" ? "documentation comments" : `\`#[${name}]\``} cannot be applied to function parameters`,
    );
  }
  const form = input[0] ? (input[0].kind === "=" ? "value" : "list") : "word";
  if (!rule.forms.includes(form) && name !== "derive") {
    const code = PARAMETER_ATTRIBUTES.includes(name) ? null : rule.forms === "word" ? "E0565" : "E0539";
    const malformed = problem(code, `malformed \`${name}\` attribute input`);
    return ["doc", "ignore", "inline", "link", "test"].includes(name)
      ? { ...malformed, lint: "ill_formed_attribute_input" }
      : malformed;
  }
  const stray =
    form === "list" && !["cfg", "derive", "doc"].includes(name) ? strayToken(input[0]?.trees ?? []) : undefined;
  if (stray) return { code: null, message: `unexpected \`${stray.text}\` in the input of \`${name}\``, span: stray };
  if (rule.targets && !rule.targets.includes(target)) {
    const code = name === "derive" ? "E0774" : name === "repr" ? "E0517" : null;
    return problem(code, `\`#[${name}]\` attribute cannot be used on this ${target}`);
  }
  return inputProblem(attribute, target, siblings);
}

/** The entries of a built-in attribute's list are literals, or paths with a value or a list of their own. */
function strayToken(list: readonly Token[]): Token | undefined {
  for (const entry of splitAtCommas(list)) {
    const form = entry.map(({ kind }) => (kind === "true" || kind === "false" ? "literal" : kind)).join(" ");
    const isEntry = /^(?:literal|(?:identifier|fragment)(?: :: identifier)*(?: \(| = (?:literal|fragment))?)$/.test(
      form,
    );
    const last = entry.at(-1);
    const stray = isEntry ? last?.kind === "(" && strayToken(last.trees) : (last ?? list[0]);
    if (stray) return stray;
  }
  return undefined;
}

const CRATE_TYPES = ["bin", "lib", "rlib", "dylib", "cdylib", "staticlib", "proc-macro"];
const INTEGER_TYPE = /^[iu](?:8|16|32|64|128|size)$/;

function inputProblem(attribute: Attribute, target: AttributeTarget, siblings: readonly Attribute[]): Problem | null {
  const { name, span, list, input } = attribute;
  const problem = (code: string | null, message: string): Problem => ({ code, message, span });
  const value = input[0]?.kind === "=" && input.length === 2 && input[1] ? unwrapFragment(input[1]) : null;
  if (value && value.kind !== "fragment" && !/^r?#*"/.test(value.text)) {
    return problem(value.kind === "identifier" ? null : "E0539", `the value of \`${name}\` must be a string literal`);
  }
  if (name === "inline" && list) {
    if (list.length !== 1) return problem("E0805", "malformed `inline` attribute input: expected a single argument");
    if (!["always", "never"].includes(list[0]?.name ?? ""))
      return problem("E0539", "malformed `inline` attribute input");
  }
  if (name === "deprecated" || name === "should_panic") {
    const keys = name === "deprecated" ? ["since", "note"] : ["expected"];
    for (const [index, entry] of list?.entries() ?? []) {
      if (list?.slice(0, index).some((other) => other.name === entry.name))
        return problem("E0538", `duplicate \`${entry.name}\``);
      if (!keys.includes(entry.name) || entry.value === null)
        return problem("E0539", `malformed \`${name}\` attribute input`);
    }
  }
  if (name === "macro_export" && list?.some((entry) => entry.name !== "local_inner_macros")) {
    return {
      ...problem(null, "`macro_export` takes only `local_inner_macros`"),
      lint: "invalid_macro_export_arguments",
    };
  }
  if (name === "crate_type" && target === "crate" && !CRATE_TYPES.includes(attribute.value ?? "")) {
    return { ...problem(null, "invalid `crate_type` value"), lint: "unknown_crate_types" };
  }
  if (name === "export_name" && attribute.value?.includes("\0"))
    return problem("E0648", "`export_name` may not contain null characters");
  if (name === "link" && list && target === "foreign module") return linkProblem(attribute);
  if ((name === "default" || name === "deprecated") && siblings.find((other) => other.name === name) !== attribute) {
    return problem(null, `multiple \`${name}\` attributes`);
  }
  if (name === "repr" && input[0]?.trees.some((token) => token.text.startsWith('"'))) {
    return problem("E0565", "meta item in `repr` must be an identifier");
  }
  if (name === "repr") return list?.map((hint) => reprProblem(hint, target)).find((each) => each !== null) ?? null;
  return null;
}

function linkProblem({ list, span }: Attribute): Problem | null {
  const valueFor = (key: string): string | null | undefined => list?.find((entry) => entry.name === key)?.value;
  const kind = valueFor("kind");
  if (kind === "framework" || kind === "raw-dylib")
    return { code: "E0455", message: `link kind \`${kind}\` is not supported on Linux`, span };
  if (kind && kind !== "static" && kind !== "dylib")
    return { code: "E0539", message: `unknown link kind \`${kind}\``, span };
  if (valueFor("name") === "") return { code: "E0454", message: "link name must not be empty", span };
  const isNamed = valueFor("name") !== undefined || valueFor("wasm_import_module") !== undefined;
  return isNamed ? null : { code: "E0459", message: '`#[link]` attribute requires a `name = "string"` argument', span };
}

function reprProblem(
  { name, list, value, span }: Omit<Attribute, "isInner" | "isDocComment" | "isUnsafe" | "input">,
  target: AttributeTarget,
): Problem | null {
  const problem = (code: string, message: string): Problem => ({ code, message, span });
  if (name === "simd") return problem("E0658", "SIMD types are experimental and possibly buggy");
  if (name === "align" || name === "packed") {
    const [argument, surplus] = list ?? [];
    if (value !== null || surplus || (list && !argument))
      return problem(name === "align" ? "E0693" : "E0552", `incorrect \`repr(${name})\` attribute format`);
    const bytes = argument ? Number(argument.name.replaceAll("_", "")) : name === "packed" ? 1 : 0;
    if (!Number.isInteger(Math.log2(bytes)) || bytes < 1 || bytes > 2 ** 29)
      return problem("E0589", `invalid \`repr(${name})\` attribute: not a power of two up to 2^29`);
    return name === "packed" && target === "enum"
      ? problem("E0517", "attribute should be applied to a struct or union")
      : null;
  }
  const isInteger = INTEGER_TYPE.test(name);
  if (list || value !== null || !(isInteger || ["C", "Rust", "transparent"].includes(name)))
    return problem("E0552", "unrecognized representation hint");
  if (name === "transparent" && target === "union") return problem("E0658", "transparent unions are unstable");
  return isInteger && target !== "enum" ? problem("E0517", "attribute should be applied to an enum") : null;
}
