import { floatLiteral, INTEGERS, integerLiteral } from "./random.ts";

function specification(random, traits) {
  const padding = random.pick(["", "", "<", "^", ">", "*<", "é^", "0>"]);
  const flags = ["+", "#", "0"].filter(() => random.below(3) === 0).join("");
  const width = random.pick(["", 1 + random.below(24)]);
  const precision = random.pick(["", `.${random.below(4)}`, `.${random.below(25)}`]);
  return `${padding}${flags}${width}${precision}${random.pick(traits)}`;
}

export function formattingProgram(random) {
  const text = () => random.pick(['""', '"añb"', '"two\\nlines \\"q\\""', "'\\''", "'ß'", "true", "'\\u{200b}'"]);
  const kinds = [
    () => [integerLiteral(random, random.pick(INTEGERS)), ["", "?", "x", "X", "o", "b", "e", "x?"]],
    () => [floatLiteral(random, random.pick(["f32", "f64"])), ["", "?", "e", "E"]],
    () => [text(), ["", "?"]],
    () => [`(Some(${floatLiteral(random, "f64")}), [${integerLiteral(random, "i32")}], ${text()}, ())`, ["?", "X?"]],
  ];
  const lines = random.several(150, 150, () => {
    const [value, traits] = random.pick(kinds)();
    const spec = specification(random, traits);
    return `println!("${spec} [{:${spec}}]", ${value});`;
  });
  return `#![allow(unused)]\nfn main() {\n${lines.join("\n")}\n}`;
}
