/** Checks the body of a function or static, by the rules of the crate that it is written in. */

import { memoize } from "../../../../collections/memoize.ts";
import { abandon, recovering, unrecoveredCount } from "../../diagnostics/error-log.ts";
import { present } from "../../diagnostics/errors.ts";
import type { Crate, FunctionDefinition, Program, StaticDefinition } from "../../resolve/definitions.ts";
import { bodyOf } from "../../resolve/items.ts";
import { allDependencies } from "../../resolve/scopes.ts";
import { bodyContext, signatureOf, typeOfStatic } from "../declarations/signatures.ts";
import { createInference, freshVariable } from "../inference/inference.ts";
import { environmentOf } from "../traits/environment.ts";
import { UNIT } from "../type.ts";
import type { Body } from "../typed.ts";
import type { Checker } from "./checker.ts";
import { checkAgainst } from "./demands.ts";
import { checkExpression } from "./expressions.ts";
import { finishTypes } from "./final-types.ts";
import { checkFunctionBody, checkParameter } from "./functions.ts";
import { solveAll } from "./obligations.ts";
import { checkPiece, hasUnrecovered } from "./recovery.ts";
import { declareVariable } from "./variables.ts";

type Owner = FunctionDefinition | StaticDefinition;
type Contents = Omit<Body, "definition" | "variables">;

const bodies = new WeakMap<Owner, Body>();

/** A library's bodies are shared by all programs, so they must not see the impls of any one. */
const libraryAsProgram = memoize(
  (crate: Crate): Program => ({ edition: crate.edition, crate, libraries: [crate, ...allDependencies(crate)] }),
);

export function checkedBody(program: Program, definition: Owner): Body {
  const known = bodies.get(definition);
  if (known) return known;
  const { crate } = definition;
  const checker = createChecker(crate.isLibrary ? libraryAsProgram(crate) : program, definition);
  const contents = checkPiece(checker, () =>
    definition.kind === "static" ? checkStatic(checker, definition) : checkFunction(checker, definition),
  );
  solveAll(checker);
  if (!contents || hasUnrecovered(checker)) abandon();
  const body = { definition, ...contents, variables: [...checker.locals.values()].map(({ variable }) => variable) };
  finishTypes(checker, body);
  for (const action of checker.afterInference) recovering(action);
  bodies.set(definition, body);
  return body;
}

function createChecker(program: Program, definition: Owner): Checker {
  const { edition, isLibrary } = definition.crate;
  const checker: Checker = {
    definition,
    rules: edition.typing,
    isLibrary,
    environment: environmentOf(program, definition),
    lowering: bodyContext(definition, () => freshVariable()),
    inference: createInference(edition),
    frame: { parent: null, result: null, loops: [], captureMode: "reference", captures: new Map() },
    locals: new Map(),
    directValues: new Set(),
    loopCount: 0,
    hasDiverged: false,
    earlierUnrecovered: unrecoveredCount(),
    obligations: [],
    afterInference: [],
    check: (node, hint = null, isWritten = false) => checkExpression(checker, node, hint, isWritten),
  };
  return checker;
}

function checkStatic(checker: Checker, definition: StaticDefinition): Contents {
  const resultType = typeOfStatic(definition);
  const value = checkAgainst(checker, present(definition.node.value, `the value of ${definition.name}`), resultType);
  return { parameters: [], initializing: null, value, resultType };
}

function checkFunction(checker: Checker, definition: FunctionDefinition): Contents {
  const { node, owner } = definition;
  const block = present(bodyOf(definition), `the body of ${definition.name}`);
  const signature = signatureOf(definition);
  const resultType = signature.result;
  const isInitializer = owner?.kind === "struct" && owner.initializer === definition;
  const self = node.self?.pattern;
  const initializing = self && isInitializer ? declareVariable(checker, self, resultType, "self") : null;
  const receiver = self && !isInitializer ? [checkParameter(checker, self, signature.parameters[0], "self")] : [];
  const others = node.signature.parameters.map(({ pattern }, index) =>
    checkParameter(checker, pattern, signature.parameters[receiver.length + index]),
  );
  checker.frame.result = isInitializer ? UNIT : resultType;
  const value = checkFunctionBody(checker, block, checker.frame.result);
  return { parameters: [...receiver, ...others], initializing, value, resultType };
}
