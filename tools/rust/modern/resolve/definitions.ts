/** Makes definitions, and numbers them together with generic parameters. */
import type { Definition } from "../hir/hir.ts";

let idCount = 0;

export function freshId(): number {
  return idCount++;
}

export function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | null = null;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

export type DefinitionOf<Kind extends Definition["kind"]> = Extract<Definition, { kind: Kind }>;

export type DefinitionHeader = Pick<Definition, "name" | "parent" | "crate" | "span" | "visibleIn" | "attributes">;

/** `lower` is called at most once, and must give the item of this kind of definition. */
export function createDefinition<Kind extends Definition["kind"]>(
  kind: Kind,
  { name, parent, crate, span, visibleIn, attributes }: DefinitionHeader,
  lower: (def: DefinitionOf<Kind>) => unknown,
): DefinitionOf<Kind> {
  const item = once(() => lower(def));
  const def = { kind, id: freshId(), name, parent, crate, span, visibleIn, attributes, item } as DefinitionOf<Kind>;
  return def;
}
