import { EDITION_NAMES } from "../../rust/common/editions.ts";

/** The editions that the user's `rustc` compiles. */
const RUSTC_EDITIONS = ["2015", "2018", "2021", "2024"] as const;

export const EDITIONS: readonly string[] = [...EDITION_NAMES, ...RUSTC_EDITIONS];

export function unknownEditionMessage(name: string): string {
  return `there is no edition \`${name}\`; choose one of ${EDITIONS.join(", ")}`;
}
