/** Where a string or vector of 2012 lives: `/~`, `/@`, `/&`, or `/3` and `/_` for a fixed size. */
import type * as ast from "../ast.ts";
import { literalExpression } from "../nodes.ts";
import { advance, at, eat, type Parser, peek } from "../parser.ts";
import { parseRegion } from "./paths.ts";

export type Storage =
  | { kind: "owned" | "managed" | "borrowed"; lifetime: ast.Name | null }
  | { kind: "fixed"; length: ast.Expression | null };

export function parseStorageSuffix(parser: Parser): Storage | null {
  if (!parser.has.storageSuffixes || !at(parser, "/")) return null;
  const { text, literal, span } = peek(parser);
  const isLength = literal?.kind === "integer" && literal.suffix === null;
  if (!isLength && !["~", "@", "&", "_"].includes(text)) return null;
  advance(parser);
  if (at(parser, "&")) return { kind: "borrowed", lifetime: parseRegion(parser) };
  if (eat(parser, "~")) return { kind: "owned", lifetime: null };
  if (eat(parser, "@")) return { kind: "managed", lifetime: null };
  advance(parser);
  return { kind: "fixed", length: literal && literalExpression({ ...literal }, span) };
}
