/** Checks attributes against their targets, and records the scopes of lint levels. */
import type { Span } from "../../common/span.ts";
import type { LintScope } from "../hir/program.ts";
import type { Site } from "../resolve/scopes.ts";
import type { Attribute } from "../syntax/ast.ts";
import { type AttributeTarget, attributeProblem } from "./attribute-rules.ts";

export type { AttributeTarget };

const LINT_LEVELS: readonly LintScope["level"][] = ["allow", "expect", "warn", "deny", "forbid"];
const LINT_TOOLS = ["clippy", "rustdoc", "rustc", "rustfmt", "diagnostic", "miri", "rust_analyzer"];

/** `covers` is the code that the attributes stand on, and `file` that of a `mod name;`. */
export function checkAttributes(
  site: Site,
  attributes: readonly Attribute[],
  target: AttributeTarget,
  covers: Span,
  file?: Span,
): void {
  const { crate } = site;
  if (crate.crate.isLibrary) return;
  for (const attribute of attributes) {
    if (attribute.span.file.isLibrary && !LINT_LEVELS.some((level) => level === attribute.name)) continue;
    const problem = attributeProblem(attribute, target, attributes, crate.dialect.edition);
    if (problem?.lint) crate.lint({ ...problem, code: problem.lint });
    else if (problem) crate.earlyError(problem);
    const level = LINT_LEVELS.find((each) => each === attribute.name);
    if (level) recordLintLevel(site, attribute, level, file ? [covers, file] : [covers]);
  }
}

function recordLintLevel(
  { crate }: Site,
  { list, span }: Attribute,
  level: LintScope["level"],
  places: readonly Span[],
): void {
  for (const entry of list ?? []) {
    if (entry.name === "reason" && entry.value !== null && entry === list?.at(-1)) continue;
    const [tool = "", toolLint] = entry.name.split("::");
    if (entry.value !== null || entry.list || !/^[\w:]+$/.test(entry.name)) {
      crate.error({ code: "E0452", message: "malformed lint attribute input", span, label: "bad attribute argument" });
    } else if (toolLint && !LINT_TOOLS.includes(tool)) {
      crate.error({
        code: "E0710",
        message: `unknown tool name \`${tool}\` found in scoped lint: \`${entry.name}\``,
        span,
      });
    } else if (!toolLint) {
      for (const covers of places) crate.lintScopes.push({ level, lint: entry.name, attribute: entry.span, covers });
    }
  }
}
