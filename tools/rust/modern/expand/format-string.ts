/** Parses the template of `format_args!`. */

/** An argument by position or by name. `offset` is its place in the template. */
export interface ArgumentReference {
  key: number | string;
  offset: number;
}

export interface Placeholder {
  argument: ArgumentReference;
  fill: string;
  alignment: string;
  sign: string;
  isAlternate: boolean;
  isZeroPadded: boolean;
  width: number | ArgumentReference | null;
  precision: number | ArgumentReference | null;
  /** Such as `?` or `x`, and empty for `Display`. */
  format: string;
}

const NAME = String.raw`[\p{XID_Start}_]\p{XID_Continue}*`;
const COUNT = String.raw`\d+\$?|${NAME}\$`;
const PLACEHOLDER = new RegExp(
  String.raw`\{(?<argument>\d+|${NAME})?\s*(?::(?:(?<fill>.)?(?<alignment>[<^>]))?(?<sign>[-+])?(?<alternate>#)?` +
    String.raw`(?<zero>0(?!\$))?(?<width>${COUNT})?(?:\.(?<precision>\*|${COUNT})?)?(?<format>[xX]?\?|${NAME})?)?\s*`,
  "suy",
);

export type Fail = (message: string, offset: number) => never;

export function parseFormatString(template: string, fail: Fail): (string | Placeholder)[] {
  const pieces: (string | Placeholder)[] = [];
  const position = { next: 0 };
  let text = "";
  let offset = 0;
  while (offset < template.length) {
    const character = template.charAt(offset);
    const isBrace = character === "{" || character === "}";
    if (!isBrace || template[offset + 1] === character) {
      text += character;
      offset += isBrace ? 2 : 1;
      continue;
    }
    if (character === "}") fail("invalid format string: unmatched `}` found", offset);
    PLACEHOLDER.lastIndex = offset;
    const groups = PLACEHOLDER.exec(template)?.groups ?? {};
    const end = PLACEHOLDER.lastIndex;
    if (template[end] !== "}") fail(`invalid format string: ${describeUnexpected(template[end])}`, end);
    if (text !== "") pieces.push(text);
    pieces.push(placeholderOf(groups, offset, position, fail));
    text = "";
    offset = end + 1;
  }
  return text === "" ? pieces : [...pieces, text];
}

function describeUnexpected(character: string | undefined): string {
  if (character === undefined) return "expected `}` but string was terminated";
  return character === "." ? "field access isn't supported" : `expected \`}\`, found \`${character}\``;
}

function placeholderOf(
  groups: Record<string, string | undefined>,
  offset: number,
  position: { next: number },
  fail: Fail,
): Placeholder {
  const reference = (key: string | undefined): ArgumentReference => {
    if (key === "_") fail("invalid format string: invalid argument name `_`", offset);
    if (key === undefined) return { key: position.next++, offset };
    return { key: /^\d/.test(key) ? Number(key) : key, offset };
  };
  const count = (text: string | undefined): number | ArgumentReference | null => {
    if (text === undefined) return null;
    if (text === "*" || text.endsWith("$")) return reference(text === "*" ? undefined : text.slice(0, -1));
    return Number(text) <= 0xffff
      ? Number(text)
      : fail(`invalid format string: \`${text}\` does not fit into \`u16\``, offset);
  };
  // A `.*` takes its argument before the value does.
  const precision = count(groups.precision);
  return {
    argument: reference(groups.argument),
    fill: groups.fill ?? " ",
    alignment: groups.alignment ?? "",
    sign: groups.sign ?? "",
    isAlternate: groups.alternate !== undefined,
    isZeroPadded: groups.zero !== undefined,
    width: count(groups.width),
    precision,
    format: groups.format ?? "",
  };
}
