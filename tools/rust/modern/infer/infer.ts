/**
 * Inference variables and unification. `variables.ts` holds the table of variables and its undo log, and `unify.ts`
 * binds them. Regions play no part here: the borrow checker infers them later.
 */
export { unify, unifyArgs } from "./unify.ts";
export {
  attempt,
  createInfer,
  freshArgs,
  type Infer,
  newVariable,
  type ParamEnv,
  probe,
  resolve,
  resolveArgs,
  resolver,
  shallowResolve,
  unresolvedVariables,
  variableSpan,
  variablesIn,
} from "./variables.ts";
