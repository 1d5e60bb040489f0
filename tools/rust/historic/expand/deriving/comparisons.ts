/** `Eq`, `TotalEq`, `Ord` and `TotalOrd`. Fields compare in order, and different variants by their positions. */
import type { Token } from "../../syntax/token.ts";
import { joinTokens, quote } from "../quote.ts";
import { type DerivedMethod, type Field, matchOwn, patternOf, type Subject, spell } from "./subject.ts";

function positionOf({ variants, span }: Subject, value: string): Token[] {
  const code = quote(span);
  const arms = variants.flatMap((entry, index) => code`${spell(entry, span, () => code`_`)} => ${index}u,`);
  return code`(match *${value} { ${arms} })`;
}

/** `byPosition` also serves for two values of the same variant without fields. */
function comparison(
  subject: Subject,
  byFields: (fields: Field[]) => Token[],
  byPosition: (own: Token[], other: Token[]) => Token[],
): Token[] {
  const { variants, span } = subject;
  const code = quote(span);
  if (variants.length === 0) return code`match *self {}`;
  const arms = variants
    .filter((entry) => entry.fields.length > 0 || variants.length === 1)
    .flatMap(
      (entry) =>
        code`(&${patternOf(entry, "own", span)}, &${patternOf(entry, "other", span)}) => ${byFields(entry.fields)},`,
    );
  if (variants.length === 1) return code`match (self, __other) { ${arms} }`;
  const positions = byPosition(positionOf(subject, "self"), positionOf(subject, "__other"));
  return arms.length === 0 ? positions : code`match (self, __other) { ${arms} _ => ${positions} }`;
}

function operatorMethod(
  subject: Subject,
  name: string,
  operator: string,
  byFields: (fields: Field[]) => Token[],
): DerivedMethod {
  return {
    signature: `fn ${name}(&self, __other: &${subject.type}) -> bool`,
    body: () => comparison(subject, byFields, (own, other) => quote(subject.span)`${own} ${operator} ${other}`),
  };
}

export function deriveEq(subject: Subject): DerivedMethod[] {
  const code = quote(subject.span);
  const method = (name: string, operator: string, joiner: string, whenEmpty: string): DerivedMethod =>
    operatorMethod(subject, name, operator, (fields) => {
      const tests = fields.map(({ own, other, span }) => quote(span)`*${own} ${operator} *${other}`);
      return tests.length > 0 ? joinTokens(tests, code`${joiner}`) : code`${whenEmpty}`;
    });
  return [method("eq", "==", "&&", "true"), method("ne", "!=", "||", "false")];
}

export function deriveOrd(subject: Subject): DerivedMethod[] {
  return Object.entries({ lt: "<", le: "<=", gt: ">", ge: ">=" }).map(([name, operator]) => {
    const strict = operator.charAt(0);
    return operatorMethod(subject, name, operator, (fields) =>
      fields.reduceRight(
        (rest, { own, other, span }) =>
          quote(span)`*${own} ${strict} *${other} || (!(*${other} ${strict} *${own}) && (${rest}))`,
        quote(subject.span)`${String(operator !== strict)}`,
      ),
    );
  });
}

export function deriveTotalEq(subject: Subject): DerivedMethod[] {
  const assertions = (fields: Field[]): Token[] =>
    fields.flatMap(({ own, span }) => quote(span)`(*${own}).assert_receiver_is_total_eq();`);
  const body = (): Token[] => matchOwn(subject, ({ fields }) => quote(subject.span)`{ ${assertions(fields)} }`);
  return [{ signature: "fn assert_receiver_is_total_eq(&self)", body }];
}

export function deriveTotalOrd(subject: Subject): DerivedMethod[] {
  const code = quote(subject.span);
  const byFields = (fields: Field[]): Token[] =>
    fields.reduceRight(
      (rest, { own, other, span }) =>
        quote(span)`match (*${own}).cmp(&*${other}) { ::std::cmp::Equal => ${rest}, __order => __order }`,
      code`::std::cmp::Equal`,
    );
  const signature = `fn cmp(&self, __other: &${subject.type}) -> ::std::cmp::Ordering`;
  return [{ signature, body: () => comparison(subject, byFields, (own, other) => code`${own}.cmp(&${other})`) }];
}
