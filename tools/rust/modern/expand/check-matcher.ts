/** The checks on a matcher that apply whether or not the macro is ever called. */
import { syntaxError } from "../syntax/tokens.ts";
import { mayFollow } from "./fragments.ts";
import { isSameVariable, type RulePart, variablesIn } from "./rule-syntax.ts";

export function checkMatcher(matcher: readonly RulePart[]): void {
  const variables = variablesIn(matcher);
  for (const variable of variables) {
    const first = variables.find((other) => isSameVariable(other, variable));
    if (first !== variable) syntaxError("duplicate matcher binding", variable.span);
  }
  checkFollowers(matcher, []);
}

function mayBeEmpty(part: RulePart): boolean {
  return part.kind === "repetition" && (part.operator !== "+" || part.parts.every(mayBeEmpty));
}

/** The parts that can match first, where `after` comes behind all of `parts`. */
function firstParts(parts: readonly RulePart[], after: readonly RulePart[]): RulePart[] {
  const first: RulePart[] = [];
  for (const part of parts) {
    first.push(...(part.kind === "repetition" ? firstParts(part.parts, []) : [part]));
    if (!mayBeEmpty(part)) return first;
  }
  return [...first, ...after];
}

function checkFollowers(parts: readonly RulePart[], after: readonly RulePart[]): void {
  for (const [index, part] of parts.entries()) {
    if (part.kind === "group") checkFollowers(part.parts, []);
    if (part.kind !== "variable" && part.kind !== "repetition") continue;
    const followers = firstParts(parts.slice(index + 1), after);
    if (part.kind === "repetition") {
      const isEmpty = part.parts.every(
        (each) => mayBeEmpty(each) || (each.kind === "variable" && each.specifier === "vis"),
      );
      if (isEmpty && !part.separator) syntaxError("repetition matches empty token tree", part.token);
      checkFollowers(part.parts, part.separator ? [...followers, { kind: "token", token: part.separator }] : followers);
      continue;
    }
    for (const follower of followers) {
      const isVariable = follower.kind === "variable";
      if (mayFollow(part.specifier, isVariable ? `$${follower.specifier}` : follower.token.kind, follower.token))
        continue;
      const name = `${isVariable ? "$" : ""}${follower.token.text}`;
      const specifier = part.specifier.replace("_2021", "");
      const message = `\`$${part.token.text}:${specifier}\` is followed by \`${name}\`, which is not allowed for \`${specifier}\` fragments`;
      syntaxError(message, follower.token);
    }
  }
}
