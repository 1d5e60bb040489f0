/** Brings the open page up to date. Blocks that did not change are left alone, with their editors and output. */

/** What the server sent for each element, before any script added to it. */
const servedHtml = new WeakMap<Node, string>();

function htmlOf(node: Node): string {
  return servedHtml.get(node) ?? (node instanceof Element ? node.outerHTML : (node.textContent ?? ""));
}

function isProse(node: Node | undefined): node is Element {
  return node instanceof Element && node.matches(".prose");
}

export function rememberServed(parent: Element): void {
  for (const child of parent.childNodes) {
    servedHtml.set(child, htmlOf(child));
    if (isProse(child)) rememberServed(child);
  }
}

/** Replaces what lies between the children that both start with and those that both end with. */
export function patchChildren(shown: Element, fresh: Element): void {
  rememberServed(fresh);
  const [before, after] = [[...shown.childNodes], [...fresh.childNodes]];
  const keep = (old: Node | undefined, next: Node | undefined): boolean => {
    if (!old || !next) return false;
    if (!isProse(old) || !isProse(next)) return htmlOf(old) === htmlOf(next);
    patchChildren(old, next);
    return true;
  };
  let following: ChildNode | null = null;
  while (keep(before.at(-1), after.at(-1))) {
    following = before.pop() ?? null;
    after.pop();
  }
  let same = 0;
  while (keep(before[same], after[same])) same += 1;
  for (const old of before.slice(same)) old.remove();
  for (const next of after.slice(same)) shown.insertBefore(next, following);
}
