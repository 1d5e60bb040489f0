import { INTERPRETER_BUNDLE, loadInterpreter } from "../runners/bundled/load-interpreter.ts";
import type { HistoricEdition } from "../rust/common/editions.ts";
import { bundleForBytecode } from "./bundle.ts";

/** V8 saves the bytecode of the functions that have run, so these pass through every phase. */
const WARM_UP: [HistoricEdition, string][] = [
  [
    "2012-07",
    'fn main() { let v = ~[1, 2]; for v.each |n| { alt some(n) { some(m) { io::println(#fmt("%d", m)); } none { } } } }',
  ],
  [
    "2014-05",
    `#[deriving(Show, Clone, Eq)] enum Shape { Dot, Line(f64) }
    fn main() { for shape in vec!(Dot, Line(1.0)).iter().map(|s| box s.clone()) { println!("{} {}", shape, *shape == Dot); } }`,
  ],
  [
    "2014-05",
    `struct Tally { total: u64, names: Vec<~str> }
    trait Count { fn count(&mut self, step: uint) -> bool; }
    impl Count for Tally {
      fn count(&mut self, step: uint) -> bool { self.total = (self.total * 31 + step as u64) % 1009; self.total > 5 && step < 9 }
    }
    fn largest<T: Ord>(pair: (T, T)) -> T { let (a, b) = pair; if a < b { b } else { a } }
    static STEPS: [uint, ..2] = [1, 2];
    fn main() {
      let mut tally = Tally { total: 0, names: Vec::new() };
      let mut index = 0;
      while index < 2 { (&mut tally as &mut Count).count(STEPS[index]); index += 1; }
      match largest((1.5, -2.0)) as int { 0..9 => tally.names.push(format!("{:>3}", 'x')), _ => fail!("too large") }
      assert_eq!(tally.names.len() / 1, 1);
    }`,
  ],
];

export async function bundleInterpreter(): Promise<void> {
  await bundleForBytecode(INTERPRETER_BUNDLE, "tools/rust/historic/interpreter.ts");
  const { interpreter, saveBytecode } = loadInterpreter();
  const discard = (): void => {};
  for (const [edition, source] of WARM_UP) {
    const program = interpreter.compile({ edition, source, fileName: "main.rs", isExample: true });
    if (program.outcome !== "ok")
      throw new Error(`a program that warms up the interpreter is refused: ${program.problem.message}`);
    program.run({ args: [], environment: {}, now: Date.now, seed: 1, writeStdout: discard, writeStderr: discard });
  }
  saveBytecode();
}
