/** Draws text from templates. A word in capitals, such as `$REF`, is replaced by one of the rules of that name. */

/** The same seed gives the same draws everywhere. */
export function seededChance(seed) {
  let state = (seed * 7919 + 1) % 2147483647;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = (choices) => choices[below(choices.length)];
  return { below, pick, some: (choices, percent) => choices.filter(() => below(100) < percent) };
}

/** With no depth left, only the rules without further words are drawn, where a name has such rules. */
export function expand(template, rules, chance, depth) {
  return template.replace(/\$([A-Z]+)/g, (_, name) => {
    const leaves = rules[name].filter((rule) => !rule.includes("$"));
    const stops = leaves.length > 0 && (depth <= 0 || chance.below(100) < 35);
    return expand(chance.pick(stops ? leaves : rules[name]), rules, chance, depth - 1);
  });
}
