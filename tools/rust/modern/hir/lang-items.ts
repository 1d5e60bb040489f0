/** The library's items that the compiler must know, each marked `#[lang = "name"]`. */
import type { AdtDef, AliasDef, FunctionDef, TraitDef, VariantDef } from "./hir.ts";

type OperatorTrait = "add" | "sub" | "mul" | "div" | "rem" | "bitand" | "bitor" | "bitxor" | "shl" | "shr";

export type LangTrait =
  | OperatorTrait
  | `${OperatorTrait}_assign`
  | "neg"
  | "not"
  | "eq"
  | "partial_ord"
  | "index"
  | "index_mut"
  | "deref"
  | "deref_mut"
  | "drop"
  | "sized"
  | "copy"
  | "clone"
  | "send"
  | "sync"
  | "global_alloc"
  | "unpin"
  | "freeze"
  | "unsize"
  | "coerce_unsized"
  | "tuple_trait"
  | "fn_ptr_trait"
  | "structural_peq"
  | "fn"
  | "fn_mut"
  | "fn_once"
  | "async_fn"
  | "async_fn_mut"
  | "async_fn_once"
  | "future_trait"
  | "iterator"
  | "termination";

export type LangAdt =
  | "owned_box"
  | "phantom_data"
  | "manually_drop"
  | "maybe_uninit"
  | "unsafe_cell"
  | "pin"
  | "Option"
  | "String"
  | "CStr"
  | "c_library"
  | "Context"
  | "Poll"
  | "panic_location"
  | "format_arguments"
  | "Range"
  | "RangeFrom"
  | "RangeTo"
  | "RangeFull"
  | "RangeToInclusive"
  | "RangeInclusive";

export type LangVariant = "Some" | "None" | "Ok" | "Err" | "Continue" | "Break" | "Ready" | "Pending";

export type LangFunction =
  | "into_iter"
  | "next"
  | "branch"
  | "from_residual"
  | "into_future"
  | "poll"
  | "new_unchecked"
  | "range_inclusive_new"
  | "drop_in_place"
  | "panic"
  | "panic_bounds_check"
  | "panic_impl"
  | "const_panic"
  | "call_owned"
  | "u128_mul"
  | `${"i" | "u"}128_${"div" | "rem" | "mul_overflows" | "to_f32" | "to_f64"}`
  | `f64_to_${"i" | "u"}128`
  | "start";

export type LangAlias = "deref_target" | "fn_once_output" | "future_output";

export type LangItems = Record<LangTrait, TraitDef> &
  Record<LangAdt, AdtDef> &
  Record<LangVariant, VariantDef> &
  Record<LangFunction, FunctionDef> &
  Record<LangAlias, AliasDef>;
