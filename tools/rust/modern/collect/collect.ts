/**
 * What items declare, as types and predicates: each answer is computed at its first use and then kept. Regions are
 * kept, and nothing is normalised.
 *
 * `generics.ts` numbers the parameters. `item-types.ts` lowers written types with the rules in `type-paths.ts`,
 * `generic-args.ts`, `bounds.ts`, `dyn-types.ts` and `constants.ts`, which bodies use too. `signatures.ts` and
 * `predicates.ts` build on that.
 */
export { checkDynCompatible, dynViolationsOf, isVtableMethod } from "./dyn-compatibility.ts";
export { requiresSizedSelf } from "./dyn-types.ts";
export { genericsOf, identityArgs, ownParams, paramArg } from "./generics.ts";
export { constParamType, createLowering, defaultOf, implTraitRef, superPredicatesOf, typeOf } from "./item-types.ts";
export { capturedArgsOf, elaborate, itemBoundsOf, ownPredicatesOf, predicatesOf, supertraitsOf } from "./predicates.ts";
export { discriminantsOf, discriminantTypeOf, fieldTypesOf, signatureOf } from "./signatures.ts";
export { instantiatedPredicates, wellFormedPredicates } from "./well-formed.ts";
