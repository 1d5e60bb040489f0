/** The order in which mdBook runs preprocessors: by `before` and `after`, and otherwise by name. */
import { UsageError } from "../errors.ts";
import type { Preprocessor } from "../settings/settings.ts";

export function inOrder(preprocessors: Preprocessor[]): Preprocessor[] {
  if (preprocessors.length === 0) return [];
  const waits = (later: Preprocessor): boolean =>
    preprocessors.some((other) => later.after.includes(other.name) || other.before.includes(later.name));
  const ready = preprocessors.filter((each) => !waits(each)).sort((left, right) => (left.name < right.name ? -1 : 1));
  if (ready.length === 0) {
    const names = preprocessors.map(({ name }) => `\`${name}\``).join(", ");
    const message = `\`before\` and \`after\` form a cycle among the preprocessors ${names}; remove one of them`;
    throw new UsageError(
      message,
      preprocessors.findLast(({ before, after }) => before.length + after.length > 0)?.place,
    );
  }
  return [...ready, ...inOrder(preprocessors.filter(waits))];
}
