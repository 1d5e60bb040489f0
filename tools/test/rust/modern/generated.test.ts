/** Holds the compiler to rustc's verdict on generated programs. `SEED` and `COUNT` ask for other and more of them. */
import { test as anyTest } from "uvu";
import * as assert from "uvu/assert";
import { needing } from "../../doc.ts";
import { inference } from "./generated/inference.ts";
import { judgedCases } from "./generated/judged.ts";
import { methods } from "./generated/methods.ts";
import { regions } from "./generated/regions.ts";
import { compileSource } from "./harness.ts";

const test = needing(anyTest, "rustc");
const seed = Number(process.env.SEED ?? 1);
const count = Number(process.env.COUNT ?? 30);

function disagreement({ name, edition, source, errors }) {
  const { outcome, problem } = compileSource(edition, source);
  const isAmongErrors = ([code, line]) => code === (problem.code ?? null) && line === problem.location?.line;
  if (errors.length === 0 ? outcome === "ok" : outcome === "compile-error" && errors.some(isAmongErrors)) return [];
  const ours = problem ? `${problem.code} on line ${problem.location?.line}: ${problem.message}` : outcome;
  return [`${name}: rustc has ${JSON.stringify(errors)}, and we have ${ours}\n${source.split("fn main() {}\n")[1]}`];
}

for (const generator of [regions, inference, methods]) {
  for (const [offset, edition] of ["2021", "2024"].entries()) {
    test(`${generator.name} in edition ${edition}`, () => {
      const cases = judgedCases(generator, { seed: 2 * seed + offset, count, edition });
      const rejected = cases.filter(({ errors }) => errors.length > 0);
      assert.ok(rejected.length > 0 && rejected.length < count, "rustc accepts some of the programs, and rejects some");
      assert.fixture(cases.flatMap(disagreement).join("\n\n"), "");
    });
  }
}

anyTest.run();
