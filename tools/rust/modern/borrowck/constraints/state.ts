/** What is known of one body while its MIR is turned into region constraints. */
import type { ClosureDef, GenericParam } from "../../hir/hir.ts";
import type { Point } from "../../mir/dataflow/dataflow.ts";
import type { MirBody } from "../../mir/mir.ts";
import type { Context } from "../../types/context.ts";
import type { Type } from "../../types/type.ts";
import type { Cause, RegionId, Regions } from "../regions/graph.ts";

/** A region of the body around a closure: a named lifetime, or the one at this position among those of the closure's type. */
export type ExternalRegion = GenericParam | number | "static";

/** What a closure needs of the regions around it, and leaves for its creator to prove. */
export interface ClosureRequirement {
  /** The regions of `type` are the closure's own variables, which `regions` translates. */
  longer: ExternalRegion | { type: Type; regions: Map<RegionId, ExternalRegion> };
  shorter: ExternalRegion;
  cause: Cause;
}

/** The types that a body has towards its callers, in terms of its universal regions. */
export interface BodySignature {
  /** One for each argument of the MIR. Null where nothing is promised. */
  inputs: (Type | null)[];
  output: Type | null;
  /** Of a closure or `async` block. */
  selfType: Type | null;
  /** The region of the `&self` or `&mut self` by which a closure is called. */
  environment: RegionId | null;
}

export interface TypedBody {
  cx: Context;
  regions: Regions;
  body: MirBody;
  signature: BodySignature;
  /** The locals' types, each region a variable of its own. */
  localTypes: Type[];
  /** The region of the reference that the borrow at a point makes. */
  borrowRegions: Map<Point, RegionId>;
  requirementsOf: (closure: ClosureDef) => readonly ClosureRequirement[];
}
