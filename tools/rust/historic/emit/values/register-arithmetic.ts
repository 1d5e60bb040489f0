/** Formulas on values of any size. They are worked out in registers, so that at most the result becomes a bigint. */
import { integerValueOf } from "../code/literals.ts";
import { type Code, helper, helperCall, type Unit } from "../code/unit.ts";
import { emit, generatedRoutine, temporary, type Writer } from "../code/writer.ts";
import { type Formula, isOperation, operandsIn } from "./formula.ts";

/** The operands that have to be loaded, in the order of their registers. */
function variablesIn(formula: Formula): Code[] {
  const codes = operandsIn(formula).filter((operand) => typeof operand === "string");
  return [...new Set(codes.filter((code) => integerValueOf(code) === null))];
}

export function powerOfTwo(count: Formula): Code {
  return String(1n << BigInt(String(count)));
}

/** A bigint whose low 64 bits are the result, once the variables are loaded. */
function calculationCode(unit: Unit, formula: Formula, isSigned: boolean): Code {
  const variables = variablesIn(formula);
  const wrapped = (part: Formula): Code => `BigInt.${isSigned ? "asIntN" : "asUintN"}(64, ${render(part)})`;
  const render = (part: Formula): Code => {
    if (typeof part === "string") {
      const register = variables.indexOf(part);
      return register < 0 ? `(${integerValueOf(part)}n)` : `${helper(unit, "REGISTERS")}[${register}]`;
    }
    if (!isOperation(part)) return part.bits;
    const { operator, left, right } = part;
    if (operator === "<<") return `(${render(left)} * ${powerOfTwo(right)}n)`;
    if (operator === ">>") return `(${wrapped(left)} >> ${render(right)})`;
    if (operator === "%") return `(${wrapped(left)} % ${wrapped(right)})`;
    return `(${render(left)} ${operator} ${render(right)})`;
  };
  return render(formula);
}

function emitLoads(writer: Writer, values: Code[]): void {
  for (const [index, value] of values.entries())
    emit(writer, `${helperCall(writer.unit, "loadRegister", index, value)};`);
}

function resultCode(writer: Writer, calculation: Code, isSigned: boolean): Code {
  emit(writer, `${helper(writer.unit, "REGISTERS")}[0] = ${calculation};`);
  return helperCall(writer.unit, "registerResult", isSigned);
}

/** Calculates a formula inline. Here and in the next two functions, every operand must be an atom. */
export function calculateHere(writer: Writer, formula: Formula, isSigned: boolean): Code {
  emitLoads(writer, variablesIn(formula));
  return temporary(writer, resultCode(writer, calculationCode(writer.unit, formula, isSigned), isSigned));
}

export function calculateInto(writer: Writer, bits: Code, formula: Formula, isSigned: boolean): void {
  emitLoads(writer, variablesIn(formula));
  emit(writer, `${bits} = BigInt.asUintN(64, ${calculationCode(writer.unit, formula, isSigned)});`);
}

/** A call, for what is seldom needed and should take no room. No operand is `Bits`. */
export function calculateElsewhere(unit: Unit, formula: Formula, isSigned: boolean): Code {
  const variables = variablesIn(formula);
  const calculation = calculationCode(unit, formula, isSigned);
  const parameters = variables.map((_, index) => `operand${index}`);
  const routine = generatedRoutine(unit, `calculate ${calculation} ${isSigned}`, parameters, (writer) => {
    emitLoads(writer, parameters);
    return resultCode(writer, calculation, isSigned);
  });
  return `${routine.name}(${variables.join(", ")})`;
}
