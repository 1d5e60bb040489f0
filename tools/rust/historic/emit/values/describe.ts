/** The text of any value, for `log`, `%?` and `{:?}`. */

import type { ShapePrinting } from "../../editions/runtime.ts";
import type { AdtDefinition } from "../../resolve/definitions.ts";
import type { PointerSigil } from "../../syntax/ast.ts";
import { fieldsOf } from "../../types/declarations/fields.ts";
import { inherentImplsOf, methodNamed } from "../../types/traits/impl-index.ts";
import type { AdtType, PointerType, Type } from "../../types/type.ts";
import { requestInstance } from "../code/instances.ts";
import { stringCode } from "../code/literals.ts";
import { type Code, helperCall, type Unit } from "../code/unit.ts";
import { emit, emitNested, emitUnsupported, generatedRoutine, type Writer } from "../code/writer.ts";
import { argumentCode, parameterPlace } from "./compare.ts";
import { isEnum, returnPerVariant, type Variant } from "./compounds.ts";
import { dereference, elementPlace, elementTypeOf, lengthOf, looseReference, type Place, rangeOf } from "./places.ts";
import { enumFormOf, keyOf } from "./representation.ts";
import { typeName } from "./type-names.ts";

const SIGILS: Record<PointerSigil, string> = { owned: "~", managed: "@", borrowed: "&", raw: "*" };

export function describeCode(unit: Unit, place: Place): Code {
  const { printing } = unit.rules;
  const routine = generatedRoutine(unit, `describe ${keyOf(place.type)}`, ["value"], (writer) => {
    const value = parameterPlace(place.type, "value");
    return printing.style === "shape" ? writeShape(writer, value, printing) : writeSource(writer, value);
  });
  return `${routine.name}(${argumentCode(place)})`;
}

function between(before: string, code: Code, after = ""): Code {
  return `${stringCode(before)} + ${code} + ${stringCode(after)}`;
}

function listCode(parts: Code[]): Code {
  return parts.join(' + ", " + ') || '""';
}

function describeAll(unit: Unit, places: Place[]): Code[] {
  return places.map((place) => describeCode(unit, place));
}

/** The name alone, or with its fields in parentheses. */
function appliedCode(unit: Unit, name: string, fields: Place[]): Code {
  return fields.length === 0 ? stringCode(name) : between(`${name}(`, listCode(describeAll(unit, fields)), ")");
}

function writeElements(writer: Writer, sequence: Place): Code {
  emit(writer, "const parts = [];");
  emitNested(writer, `for (let index = 0; index < ${lengthOf(sequence)}; index++)`, () =>
    emit(writer, `parts.push(${describeCode(writer.unit, elementPlace(sequence, "index"))});`),
  );
  return between("[", 'parts.join(", ")', "]");
}

function writeShape(writer: Writer, value: Place, rules: ShapePrinting): Code {
  const { unit } = writer;
  const { type, code } = value;
  switch (type.kind) {
    case "unit":
    case "never":
      return '"0"';
    case "bool":
      return `String(+${code})`;
    case "integer":
    case "char":
      return `String(${code})`;
    case "float":
      return helperCall(unit, "generalText", code);
    case "str":
      return helperCall(unit, "quoteBytes", code, rules.hasShortEscapes);
    case "slice":
      return writeShapeElements(writer, value, rules);
    case "array":
      return between("", writeShapeElements(writer, value, rules), `/${type.length}`);
    case "pointer":
      return shapePointerCode(unit, value, type, rules);
    case "function":
      return '"fn"';
    case "object":
      return '"obj"';
    case "traitObject":
    case "foreign":
      return '"iface"';
    default:
      if (isEnum(type) && enumFormOf(unit, type) === "plain") return `String(${code})`;
      returnPerVariant(writer, value, (fields, variant) => appliedCode(unit, shapeName(type, variant, rules), fields));
      return '""';
  }
}

function shapeName(type: Type, variant: Variant, rules: ShapePrinting): string {
  if (variant) return rules.namesVariants ? variant.name : `tag${variant.index}`;
  return type.kind === "adt" && type.definition.kind === "struct" && type.definition.destructor ? "res" : "";
}

/** The shape of a byte is also that of `bool` and `()`, and a vector of those was taken for a string. */
function writeShapeElements(writer: Writer, sequence: Place, rules: ShapePrinting): Code {
  if (!["u8", "bool", "unit"].includes(keyOf(elementTypeOf(sequence.type)))) return writeElements(writer, sequence);
  const { items, start, length } = rangeOf(sequence);
  const bytes = helperCall(writer.unit, "joinBytes", items, start, length);
  return helperCall(writer.unit, "quoteBytes", bytes, rules.hasShortEscapes);
}

function shapePointerCode(unit: Unit, pointer: Place, { sigil, target }: PointerType, rules: ShapePrinting): Code {
  if (sigil === "raw") return `String(${helperCall(unit, "exposeAddress", "machine", pointer.code)})`;
  const contents = describeCode(unit, dereference(unit, pointer));
  const isSequence = target.kind === "str" || target.kind === "slice";
  if (target.kind === "traitObject" || (isSequence && !rules.showsStorage)) return contents;
  return isSequence && sigil === "borrowed" ? between("", contents, "/&") : between(SIGILS[sigil], contents);
}

function writeSource(writer: Writer, value: Place): Code {
  const { unit } = writer;
  const { type, code } = value;
  switch (type.kind) {
    case "bool":
      return `String(${code})`;
    case "integer":
      return between("", code, type.name.replace("int", ""));
    case "float":
      return between("", helperCall(unit, "plainFloatText", code), type.name);
    case "char":
      return helperCall(unit, "quoteChar", code);
    case "str":
      return helperCall(unit, "quoteText", code);
    case "slice":
    case "array":
      return writeElements(writer, value);
    case "pointer":
      return sourcePointerCode(unit, value, type);
    case "function":
      return stringCode(
        typeName(unit, {
          ...type,
          sigil: "bare",
          bounds: [],
          signature: { ...type.signature, purity: "impure", abi: null },
        }),
      );
    case "tuple":
    case "adt":
      if (type.kind === "adt" && hidesFields(type.definition)) return writeLibraryStruct(writer, value, type);
      returnPerVariant(writer, value, (fields, variant) => sourceCompoundCode(unit, type, variant, fields));
      return '""';
    default:
      return stringCode(typeName(unit, type));
  }
}

function sourcePointerCode(unit: Unit, pointer: Place, type: PointerType): Code {
  const { sigil, target } = type;
  const prefix = SIGILS[sigil] + (type.mutability === "mutable" ? "mut " : "");
  if (sigil === "raw") {
    const address = helperCall(unit, "exposeAddress", "machine", pointer.code);
    return between("(0x", `${address}.toString(16)`, ` as ${prefix}())`);
  }
  if (target.kind === "traitObject") return stringCode(typeName(unit, type));
  const isStringSlice = sigil === "borrowed" && target.kind === "str";
  return between(isStringSlice ? "" : prefix, describeCode(unit, dereference(unit, pointer)));
}

function sourceCompoundCode(unit: Unit, type: Type, variant: Variant, fields: Place[]): Code {
  if (variant) return appliedCode(unit, variant.name, fields);
  if (type.kind !== "adt" || type.definition.kind !== "struct") {
    return between("(", listCode(describeAll(unit, fields)), fields.length === 1 ? ",)" : ")");
  }
  const name = typeName(unit, type);
  if (type.definition.node.shape.style !== "named" || fields.length === 0) return appliedCode(unit, name, fields);
  const declared = fieldsOf(type.definition);
  const parts = describeAll(unit, fields).map((part, index) => between(`${declared[index]?.name}: `, part));
  return between(`${name}{`, listCode(parts), "}");
}

/** The private fields of the bundled library are not those that the real one would have printed. */
function hidesFields(definition: AdtDefinition): boolean {
  if (definition.kind !== "struct" || !definition.crate.isLibrary) return false;
  return definition.node.shape.fields.some(({ visibility }) => visibility !== "public");
}

/** A struct whose real fields are known has a method `shown_fields`, in an impl without bounds. */
function writeLibraryStruct(writer: Writer, value: Place, type: AdtType): Code {
  const { unit } = writer;
  const { definition, arguments: types } = type;
  const [method] = inherentImplsOf(unit.program, definition).flatMap((impl) => methodNamed(impl, "shown_fields") ?? []);
  if (!method) return emitUnsupported(writer, null, `printing the private fields of \`${definition.name}\``);
  const target = requestInstance(unit, method, { types, evidence: [] }, null);
  const fields = `${target.name}(${looseReference(unit, value, "immutable")})`;
  return between(`${typeName(unit, type)}{`, fields, "}");
}
