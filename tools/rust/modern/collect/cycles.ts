import type { Span } from "../../common/span.ts";
import { type Context, query } from "../types/context.ts";

/** A `query` whose computation may come back to the same key. That is error E0391, and `recover` gives the result. */
export function acyclicQuery<Key extends { span: Span }, Value>(
  activity: (key: Key) => string,
  recover: (key: Key) => Value,
  compute: (cx: Context, key: Key) => Value,
): (cx: Context, key: Key) => Value {
  const active = new Set<Key>();
  return query((cx, key: Key) => {
    if (active.has(key)) {
      cx.error({ code: "E0391", span: key.span, message: `cycle detected when ${activity(key)}` });
      return recover(key);
    }
    active.add(key);
    try {
      return compute(cx, key);
    } finally {
      active.delete(key);
    }
  });
}
