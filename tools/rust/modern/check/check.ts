import type { Definition } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
export function checkItem(_cx: Context, _def: Definition): void {}
export function checkCrate(_cx: Context): void {}
