/** `type_name` shows private modules, and our library divides its items otherwise than the real one. */

/** A pattern for our path, and the real module. There, `*` stands for the item's name in snake case. */
const MOVES: readonly [RegExp, string][] = [
  [/^core::iter::flatten::/, "core::iter::adapters::flatten"],
  [/^core::iter::(combining|limiting|mapping|peekable|wrapping)::/, "core::iter::adapters::*"],
  [/^core::iter::sources::/, "core::iter::sources::*"],
  [/^core::iter::iterator::/, "core::iter::traits::iterator"],
  [/^core::iter::traits::DoubleEndedIterator$/, "core::iter::traits::double_ended"],
  [/^core::iter::traits::ExactSizeIterator$/, "core::iter::traits::exact_size"],
  [/^(core::(?:cell|fmt|option|result))::(guards|formatter|iter)::/, "$1"],
  [
    /^(core::(?:alloc|future|mem|panic))::(Layout|Future|Ready|Pending|PollFn|ManuallyDrop|Location|PanicInfo)$/,
    "$1::*",
  ],
  [/^core::char::escape::/, "core::char"],
  [/^core::char::conversions::(CharTryFrom|ParseChar)Error$/, "core::char::convert"],
  [/^core::net::text::/, "core::net::parser"],
  [/^core::num::non_zero::/, "core::num::nonzero"],
  [/^core::num::parse::ParseFloatError$/, "core::num::dec2flt"],
  [/^core::num::(parse::|TryFromIntError$)/, "core::num::error"],
  [/^core::num::wrappers::/, "core::num::*"],
  [/^core::ops::operators::(Bit|Sh|Not)/, "core::ops::bit"],
  [/^core::ops::operators::/, "core::ops::arith"],
  [/^core::ops::(Drop|Deref|Index)(Mut)?$/, "core::ops::$1"],
  [/^(core::(?:slice|str))::(chunks|split|chars|escape|search)::/, "$1::iter"],
  [/^core::str::(utf8::Utf8Error|ParseBoolError)$/, "core::str::error"],
  [/^(\w+::collections::\w+::map)::iter::/, "$1"],
  [/^(std::collections::hash::map)::entry::/, "$1"],
  [/^alloc::collections::vec_deque::iter::/, "alloc::collections::vec_deque::*"],
  [/^(alloc::string|std::fs|std::path|std::process|std::sync::mpsc)::\w+::/, "$1"],
  [/^std::io::(adapters|slices|traits)::/, "std::io"],
  [/^std::io::buf_(reader|writer)::Buf/, "std::io::buffered::buf$1"],
  [/^std::io::error_kind::/, "std::io::error"],
  [/^std::thread::(builder::JoinHandle|handle::Thread)$/, "std::thread::*"],
  [/^std::thread::handle::ThreadId$/, "std::thread::id"],
];

/** The path that the real library has for one of our types or traits. */
export function realPath(module: string, name: string): string {
  const path = `${module}::${name}`;
  for (const [pattern, replacement] of MOVES) {
    const found = pattern.exec(path);
    if (!found) continue;
    const ownModule = name.replace(/(?<!^)[A-Z]/g, "_$&");
    return `${found[0].replace(pattern, replacement).replace("*", ownModule).toLowerCase()}::${name}`;
  }
  return path;
}
