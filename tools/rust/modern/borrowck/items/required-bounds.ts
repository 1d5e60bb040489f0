/**
 * A generic associated type must declare the outlives bounds that hold wherever the trait's methods use it, such as
 * `where Self: 'a`, so that impls are free to rely on them.
 */
import { identityArgs, signatureOf } from "../../collect/collect.ts";
import type { AliasDef, FunctionDef, TraitDef } from "../../hir/hir.ts";
import { walkType } from "../../types/children.ts";
import type { Context } from "../../types/context.ts";
import { foldArgs } from "../../types/fold.ts";
import { regionText, typeText } from "../../types/print.ts";
import type { GenericArgs } from "../../types/type.ts";
import { assumeWritten } from "../constraints/signature.ts";
import { idOf, liberation, type Regions, STATIC_ID } from "../regions/graph.ts";
import { componentsOf } from "../regions/outlives.ts";
import { componentOutlives } from "../regions/solve.ts";
import { enter } from "./check.ts";

/** The bounds between an alias's parameters that hold of `args`, as they would be written. */
function boundsHolding(regions: Regions, alias: AliasDef, args: GenericArgs): string[] {
  const names = identityArgs(regions.cx, alias).map((arg) => (arg.kind === "region" ? regionText(arg) : typeText(arg)));
  return args.flatMap((shorter, shorterIndex) => {
    const region = shorter.kind === "region" ? idOf(shorter) : null;
    if (region === null || region === STATIC_ID) return [];
    return args.flatMap((longer, index) => {
      const components = [...componentsOf(regions.cx, longer)];
      if (longer === shorter || (longer.kind === "region" && idOf(longer) === STATIC_ID)) return [];
      const holds = components.every((component) => componentOutlives(regions, component, [region]));
      return holds ? [`${names[index]}: ${names[shorterIndex]}`] : [];
    });
  });
}

/** Null if the method does not use the alias. */
function boundsInMethod(cx: Context, alias: AliasDef, method: FunctionDef): string[] | null {
  const { inputs, output } = signatureOf(cx, method);
  const uses: GenericArgs[] = [];
  for (const type of [...inputs, output]) {
    walkType(type, (part) => {
      if (part.kind === "projection" && part.def === alias) uses.push(part.args);
      return true;
    });
  }
  if (uses.length === 0) return null;
  const regions = enter(cx, method);
  for (const input of inputs) assumeWritten(regions, input, method);
  return uses.flatMap((args) => boundsHolding(regions, alias, foldArgs(args, liberation(regions))));
}

export function checkRequiredBounds(cx: Context, trait: TraitDef): void {
  const { members } = trait.item();
  for (const alias of members) {
    if (alias.kind !== "alias" || alias.item().generics.params.length === 0) continue;
    const [first, ...others] = members
      .map((member) => (member.kind === "function" ? boundsInMethod(cx, alias, member) : null))
      .filter((bounds) => bounds !== null);
    const regions = enter(cx, alias);
    const declared = boundsHolding(regions, alias, foldArgs(identityArgs(cx, alias), liberation(regions)));
    const missing = first?.find(
      (bound) => !declared.includes(bound) && others.every((bounds) => bounds.includes(bound)),
    );
    if (!missing) continue;
    cx.error({
      code: null,
      message: `missing required bound on \`${alias.name}\``,
      span: alias.span,
      help: `add the clause \`where ${missing}\``,
    });
  }
}
