/**
 * Decides whether an example can be a module of a larger crate. A merged example with an unexpected result is compiled
 * again by itself, so these rules need only prevent the opposite error: passing when merged but failing alone.
 */

import { maskRust, splitTopLevel } from "../../rust/common/outline.ts";
import type { Job } from "../job.ts";

/** Words by which a program sees, or changes, the crate and the process around it. */
const REACHES_OUTSIDE = new RegExp(
  `\\b(?:${[
    "macro_export|macro_use|no_mangle|export_name|link_section|global_allocator|panic_handler",
    "global_asm|naked_asm|named_asm_labels|cfg_attr|track_caller|target_feature",
    "type_name|type_name_of_val|module_path|Location|Backtrace|current_exe|include_str|include_bytes",
  ].join("|")})\\b|\\b(?:include|file|column|env|option_env)\\s*!`,
);
/** Lints depend on what is reachable from the crate's root. */
const STRICTER_LINTS = /\b(?:deny|forbid)\s*\(/;
const LINKS_SYMBOLS = /\bextern\s*(?:"\s*)?\{|\bextern\s+crate\b|\[\s*(?:link|used)\b/;
/** Paths that would lead to the merged crate's root. `pub(crate)` is harmless, and `crate::` is rewritten. */
const NAMES_THE_ROOT = /\bcrate\b(?!\s*\)|::)|\buse\s*(?:::\s*)?(?:\*|\{|main\b|std\s*;)|\b(?:mod|as)\s+std\b/;
const MODULE_FILE = /\bmod\s+\w+\s*;/;
const UNUSUAL_CRATE_ATTRIBUTE = /#\s*!\s*\[(?!\s*(?:allow|warn)\s*\()/;
const PLAIN_MAIN = /^fn\s+main\s*\(\s*\)\s*(?:->(?:(?!\bwhere\b)[^{])*)?\{/;

export function isMergeable(job: Job): boolean {
  // A merged example may be run a second time, which would leave traces in a project's folder.
  if (job.workFolder !== undefined) return false;
  if (job.standalone || job.testHarness || job.files.length > 0 || job.expected === "compile-error") return false;
  const masked = maskRust(job.main.text);
  if (
    [REACHES_OUTSIDE, STRICTER_LINTS, LINKS_SYMBOLS, NAMES_THE_ROOT, MODULE_FILE, UNUSUAL_CRATE_ATTRIBUTE].some(
      (rule) => rule.test(masked),
    )
  ) {
    return false;
  }
  // Rewriting `crate::` moves columns, which a panic would report.
  if (job.expected !== "ok" && /\bcrate::/.test(masked)) return false;
  return (
    splitTopLevel(masked).some(
      ({ start, end, text }) => PLAIN_MAIN.test(text) && !/\bcfg\b/.test(masked.slice(start, end - text.length)),
    ) &&
    endsCleanly(job.main.text, masked) &&
    !superLeavesTheExample(masked) &&
    !extendsForeignTypes(masked) &&
    !sharesAssembly(job.main.text, masked)
  );
}

/** Alone, a dangling attribute or doc comment is an error. Merged, it would attach to the code that we append. */
function endsCleanly(source: string, masked: string): boolean {
  const end = masked.trimEnd().length;
  return /[;}]/.test(masked.charAt(end - 1)) && !/\/\/\/|\/\*\*/.test(source.slice(end));
}

/** The assembler sees a crate as one file, in which a directive or a numbered label reaches every example. */
function sharesAssembly(source: string, masked: string): boolean {
  if (!/\basm\s*!/.test(masked)) return false;
  const labels = [...source.matchAll(/(?<![\w.])(\d+)[bf]\b/g)].map(([, label]) => label);
  return /(?:["\n;:]|\\n)\s*\.[a-z]\w*[\s"]/i.test(source) || labels.some((label) => !source.includes(`${label}:`));
}

/** `super` is harmless while it stays within the example's own modules. In a macro, that cannot be told. */
function superLeavesTheExample(masked: string): boolean {
  if (!/\bsuper\b/.test(masked)) return false;
  if (/\bmacro_rules\b|\bsuper\s*::\s*(?:super\b|\{)/.test(masked)) return true;
  const modules = splitTopLevel(masked).filter(({ text }) => /^mod\b/.test(text));
  const isInsideModule = (offset: number): boolean =>
    modules.some(({ end, text }) => offset > end - text.length && offset < end);
  return [...masked.matchAll(/\bsuper\b/g)].some(({ index }) => !isInsideModule(index));
}

/** `impl Mul<Metres> for f64` gives every example's `f64` an operator, and inference could find its argument. */
function extendsForeignTypes(masked: string): boolean {
  const declared = new Set([...masked.matchAll(/\b(?:struct|enum|union|trait)\s+(\w+)/g)].map(([, name]) => name));
  for (const [, header = ""] of masked.matchAll(/\bimpl\b([^{]{0,500})/g)) {
    const [, trait, type] =
      /(\w+)\s*<.*>\s*for\s+(?:&\s*(?:'\w+\s*)?(?:mut\s+)?)?(\S\w*)/s.exec(withoutGenerics(header)) ?? [];
    if (trait !== undefined && !declared.has(trait) && !declared.has(type)) return true;
    if (/\$\w+\s+for\b/.test(header)) return true;
  }
  return false;
}

function withoutGenerics(header: string): string {
  if (!header.trimStart().startsWith("<")) return header;
  let depth = 0;
  for (const { 0: mark, index } of header.matchAll(/->|[<>]/g)) {
    if (mark !== "->") depth += mark === "<" ? 1 : -1;
    if (depth === 0) return header.slice(index + 1);
  }
  return header;
}
