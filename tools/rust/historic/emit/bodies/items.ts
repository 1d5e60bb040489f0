/** Translates the bodies of functions and statics. */
import { UnsupportedError, unsupported } from "../../diagnostics/errors.ts";
import type { FunctionDefinition, StaticDefinition } from "../../resolve/definitions.ts";
import { typeOfStatic } from "../../types/declarations/signatures.ts";
import type { Instance } from "../code/instances.ts";
import { NOTHING, stringCode } from "../code/literals.ts";
import { createRoutine } from "../code/routines.ts";
import { type Code, freshName, type Routine, remember, type Unit, unitTable } from "../code/unit.ts";
import { createWriter, emit, functionText, GROWING_TYPE, locatedCall } from "../code/writer.ts";
import { compoundCode } from "../values/compounds.ts";
import { type Place, propertyPlace, valuePlace } from "../values/places.ts";
import { fieldTypes, isAddressed, isNumber } from "../values/representation.ts";
import { discard } from "./blocks.ts";
import { constantCode } from "./constants.ts";
import { createContext } from "./context.ts";
import { translateInto, translateValue } from "./expressions.ts";
import { type BodyContext, createFrame, type Frame, type Translator, typeOf } from "./frame.ts";
import { functionCode } from "./parameters.ts";
import { innermostScope } from "./scopes.ts";
import { keep } from "./variables.ts";

const TRANSLATOR: Translator = { value: translateValue, into: translateInto, staticPlace };

function contextOf(
  unit: Unit,
  definition: FunctionDefinition | StaticDefinition,
  instance: Instance | null,
): BodyContext {
  const instantiation = instance?.instantiation ?? { types: [], evidence: [] };
  return createContext(unit, definition, instantiation, {
    translator: TRANSLATOR,
    instance,
    promoted: new Set(),
    widened: new Set(),
  });
}

/** Emits a body, and emits it again until no more variables turn out to need a slot or a bigint. */
function bodyText(unit: Unit, routine: Routine, context: BodyContext): string {
  const changedCount = (): number => context.promoted.size + context.widened.size;
  const known = changedCount();
  const frame = createFrame(unit, routine, context);
  const text = functionCode(frame, context.body.parameters, () => resultCode(frame));
  return changedCount() === known ? text : bodyText(unit, routine, context);
}

function resultCode(frame: Frame): Code {
  const { value, initializing } = frame.context.body;
  if (!initializing) return translateValue(frame, value);
  const type = typeOf(frame, initializing);
  const empty = fieldTypes(frame.unit, type, null).map(() => NOTHING);
  // It is the caller's from the start, so that a failure does not run the destructor on half an object.
  const request = { identity: initializing, type, role: "borrowedArgument", scope: innermostScope(frame) } as const;
  const self = keep(frame, request, compoundCode(frame.unit, type, null, empty));
  frame.context.places.set(initializing, self);
  frame.implicitResult = initializing;
  discard(frame, value);
  return self.code;
}

function stubText(unit: Unit, routine: Routine, helper: "declineWith" | "exceedLimit", message: string): string {
  const writer = createWriter(unit, routine);
  emit(writer, locatedCall(writer, null, helper, stringCode(message)));
  return functionText(writer, []);
}

/** Emits an instance. An unsupported feature in it is reported only if the running program reaches it. */
export function instanceText(unit: Unit, instance: Instance): string {
  const { routine, definition, growsForEver } = instance;
  if (growsForEver && unit.rules.monomorphises) {
    unsupported(definition.span, `\`${definition.name}\`, which calls itself at a type that grows without end`);
  }
  if (growsForEver) return stubText(unit, routine, "exceedLimit", GROWING_TYPE);
  try {
    return bodyText(unit, routine, contextOf(unit, definition, instance));
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error;
    return stubText(unit, routine, "declineWith", error.message);
  }
}

const staticPlaces = unitTable<StaticDefinition, Place>();

/** The statics that an initializer mentions are translated during it, and so are set before it runs. */
function staticPlace(unit: Unit, definition: StaticDefinition): Place {
  return remember(staticPlaces(unit), definition, () => {
    const type = typeOfStatic(definition);
    const context = contextOf(unit, definition, null);
    const { value } = context.body;
    const literal = value.kind === "literal" && !definition.node.isMutable ? constantCode(value.value, type) : null;
    if (literal && !isAddressed(unit, type)) return valuePlace(type, literal);
    const routine = createRoutine(unit, !definition.crate.isLibrary);
    unit.declarations.push(bodyText(unit, routine, context));
    // With a property name of its own, the engine can see that a static never changes.
    const name = freshName(unit, "k");
    unit.statics.push(`const ${name} = { ${name}: ${routine.name}() };`);
    const place = propertyPlace(type, name, name);
    // Arithmetic can do more with a number that it sees, and only its address needs the slot.
    return literal && isNumber(type) ? { ...place, code: literal } : place;
  });
}
