/** Sorts impls by their trait and by the head of their self type. */
import type { ImplDef, TraitDef, TypeNode } from "../hir/hir.ts";
import type { TypeHead } from "../hir/program.ts";

export interface ImplIndex {
  /** With the blanket impls. A null head asks for all. */
  traitImpls: (trait: TraitDef, head: TypeHead | null) => readonly ImplDef[];
  inherentImpls: (head: TypeHead) => readonly ImplDef[];
}

/** Null where the type could be anything. */
export function headOfNode(type: TypeNode, depth = 0): TypeHead | null {
  switch (type.kind) {
    case "ref":
    case "pointer":
    case "slice":
    case "array":
    case "tuple":
    case "fnPointer":
    case "never":
      return type.kind;
    case "dyn": {
      const traits = type.bounds.flatMap(({ path }) => traitOfPath(path) ?? []);
      return traits.find((trait) => !trait.item().isAuto) ?? (traits.length === 1 ? traits[0] : null) ?? null;
    }
    case "path": {
      const resolution = type.path.kind === "resolved" ? type.path.resolution : null;
      if (resolution?.kind === "primitive") return resolution.name;
      const def = resolution?.kind === "definition" ? resolution.def : null;
      if (def?.kind === "adt") return def;
      // An alias may be defined in terms of itself, which a later phase reports.
      const aliased = def?.kind === "alias" && depth < 32 ? def.item().type : null;
      return aliased && headOfNode(aliased, depth + 1);
    }
    default:
      return null;
  }
}

export function traitOfPath(path: ReturnType<ImplDef["item"]>["trait"]): TraitDef | null {
  return path?.resolution.kind === "definition" && path.resolution.def.kind === "trait" ? path.resolution.def : null;
}

/** `lists` may grow: a body of the library declares its impls when it is lowered. */
export function indexImpls(lists: readonly (readonly ImplDef[])[]): ImplIndex {
  const byTrait = new Map<TraitDef | null, { impl: ImplDef; head: TypeHead | null }[]>();
  const counts = lists.map(() => 0);
  const answers = new Map<TraitDef | null, Map<TypeHead | null, ImplDef[]>>();
  const update = (): void => {
    for (const [position, list] of lists.entries()) {
      for (const impl of list.slice(counts[position])) {
        const item = impl.item();
        const trait = traitOfPath(item.trait);
        if (item.trait && !trait) continue;
        const siblings = byTrait.get(trait) ?? [];
        siblings.push({ impl, head: headOfNode(item.selfType) });
        byTrait.set(trait, siblings);
        answers.delete(trait);
      }
      counts[position] = list.length;
    }
  };
  const find = (trait: TraitDef | null, head: TypeHead | null): ImplDef[] => {
    if (lists.some((list, position) => list.length !== counts[position])) update();
    const known = answers.get(trait) ?? new Map<TypeHead | null, ImplDef[]>();
    const applies = (own: TypeHead | null): boolean =>
      head === null || own === head || (own === null && trait !== null);
    const impls =
      known.get(head) ?? (byTrait.get(trait) ?? []).filter((each) => applies(each.head)).map(({ impl }) => impl);
    answers.set(trait, known.set(head, impls));
    return impls;
  };
  return { traitImpls: find, inherentImpls: (head) => find(null, head) };
}
