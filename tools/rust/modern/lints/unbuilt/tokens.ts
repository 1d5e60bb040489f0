/** The signs that show in the tokens of a file. Each is a pattern over the outline of one delimited group. */
import type { Span } from "../../../common/span.ts";
import { CLOSING_DELIMITERS, isGroup, type Token } from "../../syntax/tokens.ts";
import { type Sign, sign } from "./sign.ts";

/**
 * A group's tokens, joined by spaces, after the two tokens before it. An attribute is spelled in full. Any other inner
 * group is `()` if empty, `(,)` if it has commas, `(;)` if it has semicolons, or else `(x)`, with its own delimiters.
 * A string is `""`, or `"{}"` if it holds a brace.
 */
export interface Outline {
  words: string[];
  tokens: Token[];
}

function wordFor(token: Token): string {
  if (token.kind === "literal" && token.text.includes('"')) return /[{}]/.test(token.text) ? '"{}"' : '""';
  if (token.kind === "literal") return "0";
  if (!isGroup(token)) return token.kind === "#" ? "#" : token.text;
  if (token.trees.length === 1 && token.trees[0]?.kind === "..")
    return `${token.kind},${CLOSING_DELIMITERS[token.kind]}`;
  const separator = [";", ","].find((mark) => token.trees.some(({ kind }) => kind === mark));
  return `${token.kind}${separator ?? (token.trees.length > 0 ? "x" : "")}${CLOSING_DELIMITERS[token.kind]}`;
}

function spelledInFull(token: Token): string {
  if (!isGroup(token)) return wordFor(token);
  return `${token.kind}${token.trees.map(spelledInFull).join("")}${CLOSING_DELIMITERS[token.kind]}`;
}

/** `before` ends with the group itself. It is empty for a whole file. */
export function outlinesOf(trees: readonly Token[], before: readonly Token[] = []): Outline[] {
  const group = before.at(-1);
  const words = before.map((token) => (token === group ? token.kind : wordFor(token)));
  const inner: Outline[] = [];
  for (const [index, token] of trees.entries()) {
    const preceding = trees.slice(Math.max(index - 2, 0), index);
    const isAttribute = token.kind === "[" && /#!?$/.test(preceding.map(({ kind }) => kind).join(""));
    words.push(isAttribute ? spelledInFull(token) : wordFor(token));
    if (isGroup(token) && !isAttribute) inner.push(...outlinesOf(token.trees, [...preceding, token]));
  }
  if (group) words.push(CLOSING_DELIMITERS[group.kind] ?? "");
  return [{ words, tokens: [...before, ...trees] }, ...inner];
}

function tokenSign(lints: string, ...patterns: RegExp[]): Sign<Outline> {
  return sign(lints, ({ words, tokens }): Span[] => {
    const text = words.join(" ");
    const starts = patterns.flatMap((pattern) =>
      [...text.matchAll(new RegExp(pattern, "g"))].map(({ index }) => index),
    );
    return starts.flatMap((start) => tokens[text.slice(0, start).split(" ").length - 1] ?? []);
  });
}

/** An attribute other than the everyday ones, which are listed with the items on which they are in order. */
const UNUSUAL_ATTRIBUTE = new RegExp(
  String.raw`# (! )?\[(?!${[
    String.raw`(allow|warn|deny|forbid|derive)\(\w|doc=|default\]|cfg\((not\()?(test|debug_assertions|unix|windows|true|false)\)`,
    String.raw`(test|inline|inline\(\w+\)|track_caller)\] (pub (\(x\) )?)?(const )?fn`,
    String.raw`should_panic\S* (# \[test\] )?fn|test\] # \[should_panic`,
    String.raw`must_use\S* (# \[derive\S+ )?(pub )?(struct|enum)|non_exhaustive\] (# \[derive\S+ )?pub (struct|enum)`,
  ].join("|")})`,
);

export const TOKEN_SIGNS: readonly Sign<Outline>[] = [
  tokenSign(
    `unused_attributes duplicate_macro_attributes inline_always_mismatching_target_features invalid_doc_attributes
    malformed_diagnostic_attributes malformed_diagnostic_format_literals misplaced_diagnostic_attributes
    no_mangle_generic_items repr_c_enums_larger_than_int unexpected_cfgs unfulfilled_lint_expectations
    ungated_async_fn_track_caller unknown_diagnostic_attributes unsafe_attr_outside_unsafe
    unstable_syntax_pre_expansion ambiguous_panic_imports`,
    UNUSUAL_ATTRIBUTE,
  ),
  tokenSign(
    "unused_parens",
    /(?<=^| )([=,;:<([{]|[-+*/%^&|]=|=>|->|if|while|match|return|break|in|let|for|const) \(x\) ([=,;>)\]}]|=>|\{\S*|in|if|else)( |$)(?<!^! \w+ \{ .*)/,
    /(?<=^| )(&|mut|dyn|impl|\+) \(x\) [,;)>={]/,
  ),
  tokenSign("unused_braces", /(?<=^| )([=,<([]|if|while|match|return|in) \{x\} ([,;>)\]]|\{\S*)( |$)/),
  tokenSign("unused_import_braces", /:: \{x\}/),
  tokenSign(
    "redundant_semicolons",
    /(?<=^| )[;{] ;/,
    /\b(fn|struct|enum|union|impl|trait|mod|macro_rules) ((?!\{|[;=] )\S+ )*\{\S* ;/,
  ),
  tokenSign(
    "unused_doc_comments",
    /\[doc=\S+ (?!#|(pub|fn|struct|enum|union|impl|trait|mod|use|const|static|type|async|macro_rules|\w+ :) |unsafe \w|[A-Z])(?<!! \S+ )/,
    /(?<!! )\[doc=\S+ [A-Z]\w* ((?![,;] )\S+ )*(=>|;|::|\.)/,
  ),
  tokenSign("unused_macro_rules", /! \w+ \{ .* => \S+ ; \S+ =>/),
  tokenSign("unused_extern_crates macro_use_extern_crate", /\bextern crate/),
  tokenSign("unused_visibilities", /\bpub (\(x\) )?const _ /),
  tokenSign("unused_allocation", /\bBox :: new \S+ \./),
  tokenSign("unused_associated_type_bounds", /\btype \w+ [^;]*where Self : Sized/),
  tokenSign("double_negations", /- - /),
  tokenSign("break_with_label_and_loop", /\bbreak '\w+ (loop|while|for|\{)/),
  tokenSign("special_module_name", /\bmod (lib|main) ;/),
  tokenSign("named_arguments_used_positionally", /"\{\}" .*, \w+ = /),
  tokenSign("deprecated_where_clause_location", /\btype [^;]*\bwhere [^;]* = /),
  tokenSign("type_alias_bounds", /\btype \w+ (<[^;=]* : |[^;]*\bwhere )/),
  tokenSign("explicit_outlives_requirements", /\b(struct|enum|union) \w+ <[^;{]* [:+] '/),
  tokenSign("drop_bounds dyn_drop", /\bDrop (?!for )/),
  tokenSign("opaque_hidden_inferred_bound", /= impl /),
  tokenSign("coherence_leak_check", /\bimpl [^{]*\bfor [^{]*\b(fn|for|dyn Fn\w*) /),
  tokenSign("uncovered_param_in_projection", /\bimpl <[^{]* (>|[A-Z]\w*) :: [^{]*\bfor /, /\bfor < \w+ as /),
  tokenSign("const_evaluatable_unchecked", /\[ .* ; .*\b(size_of|align_of|Self) /),
  tokenSign("internal_eq_trait_method_impls", /\bassert_receiver_is_total_eq\b/),
  tokenSign("invalid_nan_comparisons", /\bNAN\b/),
  tokenSign("invalid_from_utf8", /\bfrom_utf8(_mut)? /),
  tokenSign("unreachable_cfg_select_predicates", /\bcfg_select\b/),
  tokenSign("confusable_idents mixed_script_confusables non_ascii_idents uncommon_codepoints", /[^ -~]/),
  tokenSign("keyword_idents_2024", /\bgen\b/),
  tokenSign("trivial_casts trivial_numeric_casts", / as /),
  tokenSign("single_use_lifetimes unused_lifetimes redundant_lifetimes", /[<,] '(?!_ |static )/),
  tokenSign(
    `ambiguous_glob_imported_traits ambiguous_glob_imports ambiguous_glob_reexports ambiguous_import_visibilities
    hidden_glob_reexports`,
    /\bpub (\(x\) )?use [^;]*(\*|\{\S*) ;/,
    /:: \* .*:: \*/,
  ),
  tokenSign(
    `clashing_extern_declarations improper_ctypes improper_ctypes_definitions missing_abi uninhabited_static
    unsupported_calling_conventions varargs_without_pattern`,
    /\bextern (?!crate)/,
  ),
  tokenSign(
    "invalid_value integer_to_ptr_transmutes ptr_to_integer_transmute_in_consts unnecessary_transmutes",
    /\b(transmute|zeroed|uninitialized|uninit \(\) \. assume_init)\b/,
  ),
  tokenSign("dangling_pointers_from_temporaries", /[)\]}] \. as_(mut_)?ptr /),
  tokenSign("useless_ptr_null_checks", /\b(is_null|null|null_mut)\b|\b0 as \*/),
  tokenSign("tyvar_behind_raw_pointer", /\* (const|mut) _ /),
];

/** From edition 2021 on, a panic's message is always a format string. */
export const OLD_PANIC_SIGN: Sign<Outline> = tokenSign(
  "non_fmt_panics",
  /\b(panic|unreachable) ! \( (?!\)|"" \)|"\S*" ,)/,
  /\b(debug_)?assert ! \( .* , (?!\)|"" \))(?<!"\S*" , .*)(?!"\S*" ,)/,
);
