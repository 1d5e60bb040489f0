import type * as ast from "../syntax/ast.ts";
import { blockExpression, blockOf, libraryPath, nameExpression, namePattern } from "../syntax/nodes.ts";
import { borrow, match } from "./build.ts";

/** `match &mut sequence { it => loop { match it.next() { None => break, Some(pattern) => body } } }` */
export function lowerIteratorLoop(loop: Extract<ast.Expression, { kind: "for" }>): ast.Expression {
  const { label, pattern, sequence, body, span } = loop;
  const iterator = { text: "__iterator", span: sequence.span };
  const next: ast.Expression = {
    kind: "methodCall",
    receiver: nameExpression(iterator),
    name: { text: "next", span: sequence.span },
    types: [],
    arguments: [],
    span: sequence.span,
  };
  const none: ast.Pattern = { kind: "variant", path: libraryPath("option::None", span), elements: [], span };
  const some: ast.Pattern = { kind: "variant", path: libraryPath("option::Some", span), elements: [pattern], span };
  const step = match(
    next,
    [
      [none, { kind: "break", label: null, span }],
      [some, blockExpression(body)],
    ],
    span,
  );
  const repeated: ast.Expression = { kind: "loop", label, body: blockOf(step), span };
  return match(borrow(sequence, "mutable"), [[namePattern(iterator), repeated]], span);
}
