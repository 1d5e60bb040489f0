/** The traits of the `serialize` crate: `Encodable` and `Decodable`. */
import type { Token } from "../../syntax/token.ts";
import { quote } from "../quote.ts";
import { type DerivedMethod, type Field, matchOwn, type Subject, spell, type Variant } from "./subject.ts";

const OK = "::std::result::Ok";

/** The arguments that name a part: a struct's fields go by name and position, a variant's by position alone. */
function labelOf(field: Field, { fields }: Variant, { isEnum }: Subject): string {
  const index = fields.indexOf(field);
  return isEnum ? `${index}u` : `"${field.name ?? `_field${index}`}", ${index}u`;
}

/** What `try!` does, which a program may have redefined. */
function attempt(call: Token[], { span }: Field): Token[] {
  const error = "::std::result::Err(__error)";
  return quote(span)`match ${call} { ${OK}(__value) => __value, ${error} => return ${error} }`;
}

export function deriveEncodable(subject: Subject): DerivedMethod[] {
  const { isEnum, name, span } = subject;
  const code = quote(span);
  const emitPart = isEnum ? "emit_enum_variant_arg" : "emit_struct_field";
  const encode = (entry: Variant, index: number): Token[] => {
    const steps = entry.fields.flatMap((field) => {
      const label = labelOf(field, entry, subject);
      const call = quote(field.span)`__encoder.${emitPart}(${label}, |__encoder| (*${field.own}).encode(__encoder))`;
      return code`${attempt(call, field)};`;
    });
    const parts = code`${entry.fields.length}u, |__encoder| { ${steps} ${OK}(()) }`;
    if (!isEnum) return code`__encoder.emit_struct("${name}", ${parts})`;
    const variant = code`__encoder.emit_enum_variant("${entry.name}", ${index}u, ${parts})`;
    return code`__encoder.emit_enum("${name}", |__encoder| ${variant})`;
  };
  const signature = "fn encode(&self, __encoder: &mut __S) -> ::std::result::Result<(), __E>";
  return [{ signature, body: () => matchOwn(subject, encode) }];
}

export function deriveDecodable(subject: Subject): DerivedMethod[] {
  const { variants, isEnum, name, span, type } = subject;
  const code = quote(span);
  const readPart = isEnum ? "read_enum_variant_arg" : "read_struct_field";
  const decode = (entry: Variant): Token[] => {
    const value = spell(entry, span, (field) => {
      const read = "|__decoder| ::serialize::Decodable::decode(__decoder)";
      return attempt(quote(field.span)`__decoder.${readPart}(${labelOf(field, entry, subject)}, ${read})`, field);
    });
    return code`${OK}(${value})`;
  };
  const readStruct = (entry: Variant): Token[] =>
    code`__decoder.read_struct("${name}", ${entry.fields.length}u, |__decoder| ${decode(entry)})`;
  const readEnum = (): Token[] => {
    const names = variants.map((entry) => `"${entry.name}"`).join(", ");
    const arms = variants.flatMap((entry, index) => code`${index}u => ${decode(entry)},`);
    const otherwise = '::std::rt::fail_with_value("internal error: entered unreachable code")';
    const choose = code`|__decoder, __index| match __index { ${arms} _ => ${otherwise} }`;
    return code`__decoder.read_enum("${name}", |__decoder| __decoder.read_enum_variant([${names}], ${choose}))`;
  };
  const signature = `fn decode(__decoder: &mut __D) -> ::std::result::Result<${type}, __E>`;
  return [{ signature, body: () => (isEnum ? readEnum() : variants.flatMap(readStruct)) }];
}
