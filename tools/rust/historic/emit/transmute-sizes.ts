/** The compiler compared the sizes of a `transmute` while it generated code, which is why that check is here. */
import { reject } from "../diagnostics/errors.ts";
import { forEachExpression } from "../flow/walk.ts";
import type { Program } from "../resolve/definitions.ts";
import { libraryIntrinsicFor } from "../types/declarations/declared-intrinsics.ts";
import { genericsOf } from "../types/declarations/generics.ts";
import { languageNameOf } from "../types/declarations/language-items.ts";
import type { Type } from "../types/type.ts";
import { typeText } from "../types/type-text.ts";
import type { Body } from "../types/typed.ts";
import { createExposure, createUnit } from "./code/unit.ts";
import { hasRealSize, layoutOf } from "./values/layout.ts";

/** A mismatch in generic code, or with a library type of unknown size, is unsupported once it is reached. */
export function checkTransmuteSizes(program: Program, bodies: Body[]): void {
  const unit = createUnit(program, createExposure());
  const sizeText = (type: Type): string =>
    `\`${typeText(type, program.edition)}\` has ${8 * layoutOf(unit, type).size} bits`;
  for (const body of bodies.filter(({ definition }) => genericsOf(definition).parameters.length === 0)) {
    forEachExpression(body.value, (expression) => {
      if (expression.kind !== "function") return;
      const called = libraryIntrinsicFor(expression.definition) ?? expression.definition;
      if (!called.crate.isLibrary || languageNameOf(called) !== "transmute") return;
      const [from, to] = expression.instantiation.types;
      if (!from || !to || !hasRealSize(from) || !hasRealSize(to)) return;
      if (layoutOf(unit, from).size === layoutOf(unit, to).size) return;
      reject(
        "type",
        expression.span,
        `cannot transmute between different sizes: ${sizeText(from)}, and ${sizeText(to)}`,
      );
    });
  }
}
