/** Declarations of what is written in another language. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { attributeText, findAttribute } from "../attributes.ts";
import { noGenerics } from "../nodes.ts";
import { at, eat, expect, noteGatedUse, type Parser, spanFrom, unexpected } from "../parser.ts";
import { parseInnerAttributes, parseOuterAttributes, rejectDangling } from "./attributes.ts";
import { parseFunction } from "./functions.ts";
import { parseHeader } from "./headers.ts";
import { parseImport } from "./imports.ts";
import { parseAbi } from "./signatures.ts";
import { parseType } from "./types.ts";
import { parseName } from "./words.ts";

const MODULE_ABIS = ["cdecl", "stdcall", "rust-intrinsic"];

/** What follows `native` or `extern`: a block of declarations, or one function for foreign code to call. */
export function parseForeign(parser: Parser, header: ast.ItemHeader): ast.Item {
  const { has } = parser;
  const writtenAbi = has.foreignModules ? null : parseAbi(parser);
  if (has.externFunctions && at(parser, "fn")) {
    return parseFunction(parser, header, { abi: writtenAbi ?? "C", isForeign: false });
  }
  if (has.foreignModules) expect(parser, "mod");
  else if (at(parser, "mod")) {
    reject("syntax", parser.token.span, "`extern mod` is spelled `extern crate` or `extern {…}` from 2014-05 on");
  }
  if (header.visibility === "public" && !parser.isLibrary) {
    reject("name", header.span, "a visibility has no effect on an `extern` block", {
      help: "put it on each item inside",
    });
  }
  const name = has.foreignModules ? parseName(parser) : null;
  expect(parser, "{");
  const attributes = [...header.attributes, ...parseInnerAttributes(parser)];
  if (findAttribute(attributes, "link_args")) noteGatedUse(parser, "link_args", header.span);
  const items: ast.Item[] = [];
  while (!eat(parser, "}")) items.push(...parseForeignItem(parser, writtenAbi));
  const abi = writtenAbi ?? attributeText(attributes, "abi") ?? "cdecl";
  if (has.foreignModules && !MODULE_ABIS.includes(abi)) {
    reject("syntax", header.span, `unsupported abi: ${abi}`, { help: "use `cdecl` or `stdcall`" });
  }
  return { kind: "foreign", ...header, attributes, name, abi, items, span: spanFrom(parser, header.span) };
}

function parseForeignItem(parser: Parser, abi: string | null): ast.Item[] {
  const { has } = parser;
  const attributes = parseOuterAttributes(parser);
  if (at(parser, "}")) rejectDangling(parser, attributes);
  const imports = has.foreignModules ? parseImport(parser, attributes) : null;
  if (imports) return imports;
  const header = parseHeader(parser, attributes);
  if (findAttribute(attributes, "linkage")) noteGatedUse(parser, "linkage", header.span);
  if ((has.foreignTypes || parser.isLibrary) && eat(parser, "type")) {
    const name = parseName(parser);
    expect(parser, ";");
    return [{ kind: "alias", ...header, name, generics: noGenerics(), type: null }];
  }
  if (at(parser, "pure") && !has.pureForeignFunctions) unexpected(parser, "`fn`, `unsafe fn` or `type`");
  if (has.foreignModules) return [parseFunction(parser, header, { abi, isForeign: true })];
  if (at(parser, "unsafe") && !parser.isLibrary) {
    reject("syntax", parser.token.span, "a foreign function is always unsafe", { help: "remove `unsafe`" });
  }
  if (!eat(parser, "static")) return [parseFunction(parser, header, { abi, isForeign: true })];
  const isMutable = eat(parser, "mut");
  const name = parseName(parser);
  expect(parser, ":");
  const type = parseType(parser);
  expect(parser, ";");
  return [{ kind: "static", ...header, name, isMutable, type, value: null, span: spanFrom(parser, header.span) }];
}
