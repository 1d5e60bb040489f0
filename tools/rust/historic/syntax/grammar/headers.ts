/** What every item starts with. */
import type * as ast from "../ast.ts";
import { eat, type Parser } from "../parser.ts";

export function parseHeader(parser: Parser, attributes: ast.Attribute[]): ast.ItemHeader {
  const { span } = parser.token;
  if (parser.has.idleVisibility && !eat(parser, "pub")) eat(parser, "priv");
  const visibility = parser.has.visibility && eat(parser, "pub") ? "public" : "inherited";
  return { attributes, visibility, span };
}
