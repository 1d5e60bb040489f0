/** The traits whose methods can be called at a place. */
import type { TraitDef, TraitScope } from "../hir/hir.ts";
import { lookupInModule, markUsed, namesIn } from "./lookup.ts";
import { type Binding, type Module, type Site, scopesAround, type Target } from "./scopes.ts";

export function hasMember({ module }: Target, name: string): boolean {
  const members = module?.declared();
  return members !== undefined && (members.value.has(name) || members.type.has(name));
}

const traitsByModule = new WeakMap<Module, Binding[]>();

function traitsIn(module: Module): Binding[] {
  const known = traitsByModule.get(module);
  if (known) return known;
  const bindings = [...namesIn(module, "type")].flatMap((name) => lookupInModule(module, "type", name) ?? []);
  const traits = bindings.filter((binding) => binding.target.category === "trait");
  traitsByModule.set(module, traits);
  return traits;
}

/** `current` is the trait in whose definition or impl the place lies. */
export function traitScopeAt(site: Site, current: Target | null): TraitScope {
  const bindings = (): Binding[] => {
    const prelude = site.hasPrelude ? site.crate.prelude() : null;
    return [...scopesAround(site.module), ...(prelude ? [prelude] : [])].flatMap(traitsIn);
  };
  return {
    traitsWith: (name) => {
      const traits = new Set<TraitDef>();
      for (const target of [...(current ? [current] : []), ...bindings().map((binding) => binding.target)]) {
        if (target.def?.kind === "trait" && hasMember(target, name)) traits.add(target.def);
      }
      return [...traits];
    },
    markUsed: (trait) => {
      const binding = trait === current?.def ? undefined : bindings().find(({ target }) => target.def === trait);
      if (binding) markUsed(binding);
    },
  };
}
