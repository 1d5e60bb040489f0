/** Types as they are at run time: without parameters, projections, opaque types or regions. */
import { bug } from "../diagnostics/diagnostic.ts";
import { normalizeErasing, REVEAL_ALL } from "../traits/traits.ts";
import { type Context, query } from "../types/context.ts";
import { ERASE_ALL_REGIONS, substitute } from "../types/fold.ts";
import { ERASED } from "../types/intern.ts";
import {
  type GenericArgs,
  HAS_BOUND_REGION,
  HAS_ERROR,
  HAS_FREE_REGION,
  HAS_OPAQUE,
  HAS_PARAM,
  HAS_PROJECTION,
  type Type,
} from "../types/type.ts";

/** Gives up on a layout, constant or function because of an error that has been reported already. */
export class AlreadyReported extends Error {}

/** Null if the work was given up because of a reported error. */
export function unlessReported<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof AlreadyReported) return null;
    throw error;
  }
}

const NOT_FINAL = HAS_PROJECTION | HAS_OPAQUE | HAS_FREE_REGION | HAS_BOUND_REGION | HAS_ERROR;

const reveal = query((cx, type: Type): Type => {
  const erased = ERASE_ALL_REGIONS.type(type);
  const normal = erased.flags & NOT_FINAL ? ERASE_ALL_REGIONS.type(normalizeErasing(cx, REVEAL_ALL, erased)) : erased;
  if (normal.flags & HAS_ERROR) throw new AlreadyReported();
  return normal;
});

export function monomorphize(cx: Context, type: Type, args: GenericArgs): Type {
  const concrete = type.flags & HAS_PARAM ? substitute(ERASE_ALL_REGIONS.type(type), args) : type;
  return concrete.flags & NOT_FINAL ? reveal(cx, concrete) : concrete;
}

export function monomorphizeArgs(cx: Context, inner: GenericArgs, args: GenericArgs): GenericArgs {
  return inner.map((arg) => (arg.kind === "region" ? ERASED : monomorphize(cx, arg, args)));
}

export function constantOf(type: Type): bigint {
  return type.kind === "const" ? type.value : bug(`a ${type.kind} stands where a constant belongs`);
}
