/** The traits that make a value: `Default`, `Zero`, `FromPrimitive` and `Rand`. */
import { reject } from "../../diagnostics/errors.ts";
import type { Token } from "../../syntax/token.ts";
import { quote } from "../quote.ts";
import { type DerivedMethod, matchOwn, type Subject, spell, type Variant } from "./subject.ts";

function filledWith(entry: Variant, subject: Subject, call: string): Token[] {
  return spell(entry, subject.span, ({ span }) => quote(span)`${call}`);
}

function structOf({ isEnum, variants: [entry], span }: Subject, trait: string): Variant {
  return !isEnum && entry ? entry : reject("macro", span, `\`${trait}\` can be derived only for structs`);
}

export function deriveDefault(subject: Subject): DerivedMethod[] {
  const entry = structOf(subject, "Default");
  const body = (): Token[] => filledWith(entry, subject, "::std::default::Default::default()");
  return [{ signature: `fn default() -> ${subject.type}`, body }];
}

export function deriveZero(subject: Subject): DerivedMethod[] {
  const entry = structOf(subject, "Zero");
  const isZero = ({ fields }: Variant): Token[] =>
    quote(subject.span)`true ${fields.flatMap(({ own, span }) => quote(span)`&& (*${own}).is_zero()`)}`;
  return [
    { signature: `fn zero() -> ${subject.type}`, body: () => filledWith(entry, subject, "::std::num::Zero::zero()") },
    { signature: "fn is_zero(&self) -> bool", body: () => matchOwn(subject, isZero) },
  ];
}

export function deriveFromPrimitive({ isEnum, variants, type, span }: Subject): DerivedMethod[] {
  if (!isEnum || variants.length === 0 || variants.some(({ style }) => style !== "unit")) {
    reject("macro", span, "`FromPrimitive` can be derived only for an enum that has variants, all without fields");
  }
  return ["i64", "u64"].map((integer) => {
    const arms = variants.map(({ name }) => `_ if __number == ${name} as ${integer} => ::std::option::Some(${name}),`);
    return {
      signature: `fn from_${integer}(__number: ${integer}) -> ::std::option::Option<${type}>`,
      body: () => quote(span)`match __number { ${arms.join(" ")} _ => ::std::option::None }`,
    };
  });
}

export function deriveRand(subject: Subject): DerivedMethod[] {
  const { variants, isEnum, span, type } = subject;
  if (variants.length === 0) reject("macro", span, "`Rand` cannot be derived for an enum without variants");
  const code = quote(span);
  const random = "::rand::Rand::rand(__generator)";
  const body = (): Token[] => {
    const values = variants.map((entry) => filledWith(entry, subject, random));
    if (!isEnum) return values.flat();
    const arms = values.flatMap(
      (value, index) => code`${index < variants.length - 1 ? `${index}u` : "_"} => ${value},`,
    );
    return code`let __choice: uint = ${random}; match __choice % ${variants.length}u { ${arms} }`;
  };
  return [{ signature: `fn rand<__R: ::rand::Rng>(__generator: &mut __R) -> ${type}`, body }];
}
