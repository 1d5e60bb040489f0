/** The runtime MIR that the library's index holds, which spares a first program the type check of those bodies. */
import { bug } from "../diagnostics/diagnostic.ts";
import { typeckRoot } from "../hir/definitions.ts";
import type { BodyOwner, GenericParam } from "../hir/hir.ts";
import { type Context, query } from "../types/context.ts";
import { boundRegion, ERASED, makeType, paramRegion, STATIC } from "../types/intern.ts";
import type { GenericArg, RegionData, TypeData } from "../types/type.ts";
import type { MirBody, MirOwner } from "./mir.ts";

function intern(data: TypeData | RegionData | GenericParam): GenericArg | GenericParam {
  if ("origin" in data) return data;
  if (data.kind !== "region") return makeType(data);
  if (data.sort === "param") return paramRegion(data.param, data.index);
  if (data.sort === "bound") return boundRegion(data.param);
  if (data.sort === "variable") return bug("a region variable in stored MIR");
  return data.sort === "static" ? STATIC : ERASED;
}

const storedBodies = query((cx: Context, root: BodyOwner) => cx.storedMir(root, intern) as readonly MirBody[]);

export function storedMirOf(cx: Context, owner: MirOwner): MirBody | null {
  if (!owner.crate.isLibrary) return null;
  return storedBodies(cx, typeckRoot(owner)).find((body) => body.owner === owner) ?? null;
}

/** A copy without what only the checks of a body need. */
export function forStorage(body: MirBody): MirBody {
  const locals = body.locals.map((local) => ({ ...local, mutable: true, info: { kind: "temporary" } as const }));
  return { ...body, locals, upvars: [] };
}
