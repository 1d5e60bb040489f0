/** Imports, exports, and the declarations of other crates. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { findAttribute } from "../attributes.ts";
import { pathOf } from "../nodes.ts";
import {
  advance,
  at,
  eat,
  expect,
  noteGatedUse,
  type Parser,
  parseList,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import { parseMeta } from "./attributes.ts";
import { parseHeader } from "./headers.ts";
import { parseRoot } from "./paths.ts";
import { parseName, parseOptionalString } from "./words.ts";

/** `a::b`, `new = a::b`, `a::*` or `a::{b, c}`. */
interface ViewPath {
  root: ast.Path["root"];
  names: ast.Name[];
  alias: ast.Name | null;
  /** What the last `::` leads to, if not a single name. */
  ending: "glob" | ast.Name[] | null;
}

/** Null if nothing of the kind starts here. */
export function parseImport(parser: Parser, attributes: ast.Attribute[]): ast.Item[] | null {
  const { has } = parser;
  const hasVisibility = (has.visibility || has.idleVisibility) && (at(parser, "pub") || at(parser, "priv"));
  const distance = hasVisibility ? 1 : 0;
  const { text, isQualifier } = peek(parser, distance);
  if (isQualifier) return null;
  const isCrate = has.exportLists ? text === "use" : text === "extern" && peek(parser, distance + 1).text === "crate";
  const isExport = has.exportLists && text === "export";
  if (!isCrate && !isExport && text !== parser.rules.keywords.import) return null;
  // Until it was a keyword, `use` could also open an expression.
  if (isCrate && peek(parser, distance + 1).kind !== "identifier") return null;

  if (attributes[0] && !has.attributesOnImports && !parser.isLibrary) {
    reject("syntax", attributes[0].span, `expected an item after this attribute: \`${text}\` cannot have one`, {
      help: "to apply it to the module around it, end it with `;`",
    });
  }

  const header = parseHeader(parser, attributes);
  advance(parser);
  let items: ast.Item[];
  if (isCrate) items = [parseCrateDeclaration(parser, header)];
  else items = isExport ? parseExports(parser, header) : parseImports(parser, header);
  if (at(parser, ",") && has.visibility) reject("syntax", parser.token.span, "each import needs a `use` of its own");
  expect(parser, ";");
  return items;
}

function parseCrateDeclaration(parser: Parser, header: ast.ItemHeader): ast.Item {
  if (!parser.has.exportLists) expect(parser, "crate");
  if (header.visibility === "public") reject("name", header.span, "`extern crate` cannot be `pub`");
  const name = parseName(parser);
  let crateName = name.text;
  const requirements = parser.has.exportLists && eat(parser, "(") ? parseList(parser, ")", parseMeta) : [];
  const given = findAttribute(requirements, "name")?.value;
  if (given?.kind === "string") crateName = given.value;
  if (!parser.has.exportLists && eat(parser, "=")) {
    const id = parseOptionalString(parser) ?? unexpected(parser, "a string");
    // An id such as `host/path#name:1.0` names the crate after its `#`, or else at the end of its path.
    crateName = id.match(/#([A-Za-z_]\w*)/)?.[1] ?? id.replace(/#.*/, "").replace(/.*\//, "");
  }
  const phase = findAttribute(header.attributes, "phase");
  if (phase) noteGatedUse(parser, "phase", phase.span);
  return { kind: "crate", ...header, name, crateName, requirements, span: spanFrom(parser, header.span) };
}

function parseViewPath(parser: Parser): ViewPath {
  const alias = peek(parser).text === "=" ? parseName(parser) : null;
  if (alias) advance(parser);
  if (at(parser, "::")) unexpected(parser, "a name", "an import's path does not start with `::`");
  const path: ViewPath = { root: parseRoot(parser), names: [], alias, ending: null };
  do {
    const mayEnd = !alias && (path.names.length > 0 || (parser.has.visibility && at(parser, "{")));
    if (mayEnd && eat(parser, "*")) path.ending = "glob";
    else if (mayEnd && eat(parser, "{")) path.ending = parseNameList(parser);
    else path.names.push(parseName(parser));
  } while (!path.ending && eat(parser, "::"));
  return path;
}

function parseNameList(parser: Parser): ast.Name[] {
  if (at(parser, "}") && !parser.has.trailingCommaInLists) unexpected(parser, "at least one name");
  return parseList(parser, "}", parseName, parser.has.trailingCommaInLists);
}

function parseImports(parser: Parser, header: ast.ItemHeader): ast.Item[] {
  const items: ast.Item[] = [];
  do {
    const start = parser.token.span;
    const { root, names, alias, ending } = parseViewPath(parser);
    const span = spanFrom(parser, start);
    const add = (name: ast.Name | null, segments: ast.Name[], pathSpan = span): void => {
      const copies = segments.map((segment) => ({ ...segment }));
      items.push({ kind: "import", ...header, name, path: pathOf(copies, pathSpan, root), span: pathSpan });
    };
    if (ending === "glob") {
      noteGatedUse(parser, "globs", span);
      add(null, names);
    } else if (ending) {
      for (const name of ending) add(name, [...names, name], name.span);
    } else {
      add(alias ?? names.at(-1) ?? null, names);
    }
  } while (parser.has.viewPathLists && eat(parser, ","));
  return items;
}

function parseExports(parser: Parser, header: ast.ItemHeader): ast.Item[] {
  const items: ast.Item[] = [];
  if (at(parser, ";") && !parser.has.viewPathLists) return items;
  do {
    const start = parser.token.span;
    const { names, ending } = parser.has.viewPathLists
      ? parseViewPath(parser)
      : { names: [parseName(parser)], ending: null };
    const span = spanFrom(parser, start);
    const variants = ending === "glob" ? null : ending;
    items.push({ kind: "export", ...header, path: pathOf(names, span), isGlob: ending === "glob", variants, span });
  } while (eat(parser, ","));
  return items;
}
