import { HISTORIC_EDITIONS, MODERN_EDITIONS } from "../../rust/common/editions.ts";

export const EDITIONS: readonly string[] = [...HISTORIC_EDITIONS, ...MODERN_EDITIONS];

export function unknownEditionMessage(name: string): string {
  return `there is no edition \`${name}\`; choose one of ${EDITIONS.join(", ")}`;
}
