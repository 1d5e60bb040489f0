/** A call of `pick` among competing methods. Each returns its own array type, so the annotation shows which one wins. */

const prelude = `use std::{ops::{Deref, DerefMut}, rc::Rc};
#[derive(Clone, Copy)] struct Plain;
struct Smart<T>(T);
impl<T> Deref for Smart<T> { type Target = T; fn deref(&self) -> &T { &self.0 } }
impl<T> DerefMut for Smart<T> { fn deref_mut(&mut self) -> &mut T { &mut self.0 } }`;

const selfParameters = ["self", "&self", "&self", "&mut self", "self: Box<Self>", "self: Rc<Self>"];
const implementors = ["Own", "Own", "&Own", "&mut Own", "Smart<Own>", "Box<Own>", "[Own]", "[Own; 1]", "&&Own"];
const wrappers = ["&@", "&@", "&mut @", "Box::new(@)", "Rc::new(@)", "Smart(@)", "[@]"];

function traitWithImpl(chance, number, result) {
  const blanket = chance.pick(["", "", "", "<T: Copy>", "<T: Deref>"]);
  const implementor = blanket ? "T" : chance.pick(implementors);
  const self = chance.pick(implementor === "[Own]" ? ["&self", "&mut self"] : selfParameters);
  const method = `fn pick(${self}) -> ${result}`;
  return `trait T${number} { ${method}; } impl${blanket} T${number} for ${implementor} { ${method} { loop {} } }`;
}

function generate(chance) {
  const lines = [chance.pick(["struct Own;", "#[derive(Clone, Copy)] struct Own;"])];
  const count = 1 + chance.below(3);
  for (let number = 0; number < count; number++) {
    const result = `[u8; ${number}]`;
    const isInherent = number === 0 && chance.below(2) === 0;
    const inherent = `impl Own { fn pick(${chance.pick(selfParameters)}) -> ${result} { loop {} } }`;
    lines.push(isInherent ? inherent : traitWithImpl(chance, number, result));
  }
  let receiver = "Own";
  for (let depth = chance.below(3); depth > 0; depth--) receiver = chance.pick(wrappers).replace("@", receiver);
  const call = [
    `let ${chance.pick(["", "mut ", "mut "])}value = ${receiver};`,
    `let _: [u8; ${chance.below(count)}] = value.pick();`,
  ];
  return [...lines, "fn case() {", ...call, "}"].join("\n");
}

export const methods = { name: "methods", prelude, generate };
