/** Finds variables, generic parameters, `Self` and labels in the lexical scope. */
import type { GenericParam, Resolution } from "../hir/hir.ts";
import { lookupInModule } from "../resolve/lookup.ts";
import type { Token } from "../syntax/tokens.ts";
import { type Lowering, type Rib, report } from "./context.ts";

export const ERROR_RESOLUTION: Resolution = { kind: "error" };

/** A name that a rib declares, with the ribs between it and its use that may forbid the use. */
export interface RibMatch {
  resolution: Resolution;
  barriers: Rib[];
}

/** Null if the name is left to the modules. Lifetimes are found among the types. */
export function findInRibs(cx: Lowering, name: Token, namespace: "type" | "value"): RibMatch | null {
  const barriers: Rib[] = [];
  let { context } = name;
  for (let rib = cx.rib; rib; rib = rib.parent) {
    switch (rib.kind) {
      case "local":
        if (namespace === "value" && rib.local.name === name.text && rib.context === context) {
          return { resolution: { kind: "local", local: rib.local }, barriers };
        }
        break;
      case "generics": {
        const param = rib.params.find(
          (each) => each.name === name.text && (each.kind === "const") === (namespace === "value"),
        );
        if (param) return { resolution: { kind: "param", param }, barriers };
        break;
      }
      case "self":
        if (name.kind === "Self" && (namespace === "type" || rib.owner.kind === "impl")) {
          return { resolution: { kind: "self", owner: rib.owner }, barriers };
        }
        break;
      case "block":
        if (lookupInModule(rib.module, namespace, name.text)) return null;
        break;
      case "macro":
        if (context?.macro === rib.macro) context = context.parent;
        break;
      case "ban":
      case "constant":
      case "item":
        barriers.push(rib);
        break;
      default:
    }
  }
  return null;
}

/** Gives the error resolution, after reporting it, where the name is out of reach. */
export function checkReach(cx: Lowering, name: Token, { resolution, barriers }: RibMatch): Resolution {
  const crosses = (kind: Rib["kind"]): boolean => barriers.some((rib) => rib.kind === kind);
  if (resolution.kind === "local") {
    if (crosses("constant")) {
      report(cx, "E0435", "attempt to use a non-constant value in a constant", name, { label: "non-constant value" });
    } else if (crosses("item")) {
      report(cx, "E0434", "can't capture dynamic environment in a fn item", name, {
        help: "use the `|| { ... }` closure form instead",
      });
    } else {
      return resolution;
    }
    return ERROR_RESOLUTION;
  }
  if (crosses("item")) {
    const what = name.kind === "Self" ? "`Self`" : "generic parameters";
    const help = "an inner item is independent of the item around it: give it parameters of its own";
    report(cx, "E0401", `can't use ${what} from outer item`, name, {
      label: `use of \`${name.text}\` from outer item`,
      help,
    });
    return ERROR_RESOLUTION;
  }
  const used: GenericParam | "Self" = resolution.kind === "param" ? resolution.param : "Self";
  const ban = barriers.find((rib) => rib.kind === "ban" && rib.bans(used));
  if (ban?.kind !== "ban") return resolution;
  report(cx, ban.code, ban.message, name, { label: `cannot use \`${name.text}\` here` });
  return ERROR_RESOLUTION;
}

/** Null after a reported error. */
export function resolveLabel(cx: Lowering, name: Token): (Rib & { kind: "label" }) | null {
  let { context } = name;
  let isReachable = true;
  for (let rib = cx.rib; rib; rib = rib.parent) {
    if (rib.kind === "macro" && context?.macro === rib.macro) context = context.parent;
    if (rib.kind === "closure" || rib.kind === "constant" || rib.kind === "item") isReachable = false;
    if (rib.kind !== "label" || rib.target.label !== name.text || rib.context !== context) continue;
    if (isReachable) return rib;
    const help = "labels are unreachable through functions, closures, async blocks and modules";
    report(cx, "E0767", `use of unreachable label \`${name.text}\``, name, { help });
    return null;
  }
  report(cx, "E0426", `use of undeclared label \`${name.text}\``, name, { label: `undeclared label \`${name.text}\`` });
  return null;
}

/** The names that are in scope, for suggesting one in an error. */
export function namesInRibs(cx: Lowering, namespace: "type" | "value"): string[] {
  const names: string[] = [];
  for (let rib = cx.rib; rib; rib = rib.parent) {
    if (rib.kind === "local" && namespace === "value") names.push(rib.local.name);
    if (rib.kind === "generics" && namespace === "type") names.push(...rib.params.map((param) => param.name));
  }
  return names;
}
