import { INTERPRETER_BUNDLE, loadInterpreter } from "../runners/bundled/load-interpreter.ts";
import type { EditionName } from "../rust/editions/names.ts";
import { bundleForBytecode } from "./bundle.ts";

/** V8 saves the bytecode of the functions that have run, so these pass through every phase. */
const WARM_UP: [EditionName, string][] = [
  [
    "2012-07",
    'fn main() { let v = ~[1, 2]; for v.each |n| { alt some(n) { some(m) { io::println(#fmt("%d", m)); } none { } } } }',
  ],
  [
    "2014-05",
    `#[deriving(Show, Clone, Eq)] enum Shape { Dot, Line(f64) }
    fn main() { for shape in vec!(Dot, Line(1.0)).iter().map(|s| box s.clone()) { println!("{} {}", shape, *shape == Dot); } }`,
  ],
];

export async function bundleInterpreter(): Promise<void> {
  await bundleForBytecode(INTERPRETER_BUNDLE, "tools/rust/interpreter.ts");
  const { interpreter, saveBytecode } = loadInterpreter();
  const discard = (): void => {};
  for (const [edition, source] of WARM_UP) {
    const program = interpreter.compile({ edition, source, fileName: "main.rs", isExample: true });
    if (program.outcome !== "ok") continue;
    program.run({ args: [], environment: {}, now: Date.now, seed: 1, writeStdout: discard, writeStderr: discard });
  }
  saveBytecode();
}
