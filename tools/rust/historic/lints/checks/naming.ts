/** The conventions for capital letters. They ask what a letter is not, since some scripts have no cases. */
import { resolvedNames } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Finding } from "../levels.ts";
import { itemOf, type Part } from "../parts.ts";

const HAS_LOWERCASE = /\p{Lowercase}/u;
const STARTS_UPPERCASE = /^\p{Uppercase}/u;

export function findUnconventionalNames(part: Part): Finding[] {
  return [...findInHeader(part), ...part.contents.patterns.flatMap(findInPattern)];
}

function findInHeader(part: Part): Finding[] {
  const { span } = part.node;
  if (part.kind === "variant") return findInTypeName("variant", part.node);
  if (part.kind === "field" && STARTS_UPPERCASE.test(part.node.name?.text ?? "")) {
    return [{ lint: "uppercase_variables", span, message: "a field's name should start with a lowercase letter" }];
  }
  const item = itemOf(part);
  if (item?.kind === "struct" || item?.kind === "enum" || item?.kind === "alias") return findInTypeName("type", item);
  if (item?.kind === "trait") return findInTypeName("trait", item);
  if (item?.kind !== "static" || item.isMutable || !item.value || !HAS_LOWERCASE.test(item.name.text)) return [];
  return [
    { lint: "non_uppercase_statics", span, message: `the static \`${item.name.text}\` should have an uppercase name` },
  ];
}

function findInTypeName(noun: string, { name, span }: ast.ItemHeader & { name: ast.Name }): Finding[] {
  const core = name.text.replace(/^_+|_+$/g, "");
  if (!/^\p{Lowercase}|_/u.test(core)) return [];
  return [
    { lint: "non_camel_case_types", span, message: `the ${noun} \`${name.text}\` should have a camel case name` },
  ];
}

function findInPattern(pattern: ast.Pattern): Finding[] {
  if (pattern.kind !== "name") return [];
  const { text, span } = pattern.name;
  const kind = resolvedNames.get(pattern)?.kind;
  if (kind === "local" && STARTS_UPPERCASE.test(text)) {
    const message = `the variable \`${text}\` should start with a lowercase letter`;
    return [{ lint: "uppercase_variables", span, message, help: "if a variant or a static is meant, import it" }];
  }
  if (kind !== "static" || !HAS_LOWERCASE.test(text)) return [];
  const message = `the static \`${text}\` should have an uppercase name, since in a pattern it looks like a variable`;
  return [{ lint: "non_uppercase_pattern_statics", span, message }];
}
