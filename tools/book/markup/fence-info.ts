/** What a fence's info string says about how the block is shown. */

/** VitePress: `js [config.js]`. Brackets may pair up inside it, as in `[[id].vue]`. */
const LABEL = /("[^"]*"|'[^']*')|(?<!=)\[(.*)\]/g;

export function labelOfInfo(info: string): string | null {
  return [...info.matchAll(LABEL)].find((match) => match[2] !== undefined)?.[2] ?? null;
}

/** A label is prose, and none of its words is an annotation. */
export function withoutLabel(info: string): string {
  return info.replace(LABEL, (_, quoted: string | undefined) => quoted ?? " ");
}

/** The value of `name="value"`, with either kind of quotes or none. */
export function attributeOfInfo(info: string, name: string): string | null {
  const [, double, single, bare] =
    new RegExp(`(?:^|[\\s,{])${name}=(?:"([^"]*)"|'([^']*)'|([^\\s,}]+))`).exec(info) ?? [];
  return double ?? single ?? bare ?? null;
}
