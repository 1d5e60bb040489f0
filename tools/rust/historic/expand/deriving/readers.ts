/** The traits that go through the fields of one value: `Clone`, `Hash` and `Show`. */
import type { Token } from "../../syntax/token.ts";
import { quote } from "../quote.ts";
import { type DerivedMethod, matchOwn, type Subject, spell, type Variant } from "./subject.ts";

export function deriveClone(subject: Subject): DerivedMethod[] {
  const copyOf = (entry: Variant): Token[] =>
    spell(entry, subject.span, ({ own, span }) => quote(span)`(*${own}).clone()`);
  return [{ signature: `fn clone(&self) -> ${subject.type}`, body: () => matchOwn(subject, copyOf) }];
}

export function deriveHash(subject: Subject): DerivedMethod[] {
  const code = quote(subject.span);
  const hashOf = ({ fields }: Variant, index: number): Token[] => {
    const steps = fields.flatMap(({ own, span }) => quote(span)`(*${own}).hash(__state);`);
    return subject.isEnum ? code`{ ${index}u.hash(__state); ${steps} }` : code`{ ${steps} }`;
  };
  const state = subject.hashState ?? "::std::hash::sip::SipState";
  return [{ signature: `fn hash(&self, __state: &mut ${state})`, body: () => matchOwn(subject, hashOf) }];
}

const BRACKETS = { unit: ["", ""], tuple: ["(", ")"], named: [" { ", " }"] } as const;

export function deriveShow(subject: Subject): DerivedMethod[] {
  const code = quote(subject.span);
  const text = (words: string): Token[] => code`::std::fmt::rt::text("${words}"),`;
  const show = ({ name, style, fields }: Variant): Token[] => {
    const [opening, closing] = BRACKETS[style];
    const pieces = fields.flatMap((field, index) => [
      ...text(`${index === 0 ? name + opening : ", "}${field.name ? `${field.name}: ` : ""}`),
      ...quote(field.span)`::std::fmt::rt::show(${field.own}),`,
    ]);
    const last = text(fields.length > 0 ? closing : name);
    return code`::std::fmt::write(__formatter.buf, &::std::fmt::rt::arguments(&[${pieces} ${last}]))`;
  };
  const signature = "fn fmt(&self, __formatter: &mut ::std::fmt::Formatter) -> ::std::fmt::Result";
  return [{ signature, body: () => matchOwn(subject, show) }];
}
