/**
 * Brings the open page up to date. Scripts and the reader change the page too, so the new version is compared with what
 * was served, and only that difference is applied. Editors, output, open `<details>` and chosen tabs thus stay.
 */
import { diffArrays } from "diff";

/** A node as the server sent it. */
export interface Served {
  node: ChildNode;
  html: string;
  /** Equal for two versions of one block. */
  identity: string;
  attributes: Map<string, string>;
  /** Null for a node that is only ever replaced as a whole. */
  children: Served[] | null;
}

/** Elements that are patched child by child, since their children may hold state such as an open editor. */
const CONTAINER = "main, article, section, aside, div, details, blockquote, ul, ol, li, dl, dd, fieldset, figure";
const INLINE = "a, b, code, del, em, i, img, input, kbd, label, math, s, small, span, strong, sub, sup";
const LISTING = ".example, .listing";

/** A listing is known by its code and its buttons, so that a new verdict or position does not replace it. */
function listingIdentity(listing: Element): string {
  const buttons = ["data-program", "data-playground"].map((name) => listing.hasAttribute(name));
  return JSON.stringify([listing.classList.item(0), buttons, listing.querySelector("pre")?.outerHTML]);
}

export function describe(node: ChildNode): Served {
  if (!(node instanceof Element)) {
    const html = `${node.nodeName}${node.textContent}`;
    return { node, html, identity: html, attributes: new Map(), children: null };
  }
  const html = node.outerHTML;
  return {
    node,
    html,
    identity: node.matches(LISTING) ? listingIdentity(node) : html,
    attributes: new Map([...node.attributes].map(({ name, value }) => [name, value])),
    children: node.matches(CONTAINER) ? [...node.childNodes].filter(isBlockOrText).map(describe) : null,
  };
}

/** The line breaks between blocks are all alike, and would be matched in preference to the blocks. */
function isBlockOrText(node: ChildNode): boolean {
  const isBlock = (other: Node | null): boolean =>
    other === null || (other instanceof Element && !other.matches(INLINE));
  return !(
    node instanceof Text &&
    node.data.trim() === "" &&
    isBlock(node.previousSibling) &&
    isBlock(node.nextSibling)
  );
}

function patchAttributes(element: Element, before: Served, after: Served): void {
  for (const name of new Set([...before.attributes.keys(), ...after.attributes.keys()])) {
    const [old, value] = [before.attributes.get(name), after.attributes.get(name)];
    if (old === value) continue;
    if (name === "class") {
      element.classList.remove(...(old?.match(/\S+/g) ?? []));
      element.classList.add(...(value?.match(/\S+/g) ?? []));
    } else if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}

/** A container whose inside changed, such as a `<details>` with a new paragraph. */
function isSameContainer(before: Served, after: Served): boolean {
  const { node } = before;
  if (!before.children || !(node instanceof Element) || node.matches(LISTING)) return false;
  return node.nodeName === after.node.nodeName && before.attributes.get("class") === after.attributes.get("class");
}

/** For each new child, the old one that it is a version of. */
function pairChildren(before: Served[], after: Served[]): Map<Served, Served> {
  const pairs = new Map<Served, Served>();
  const [olds, news] = [[...before], [...after]];
  const parts = diffArrays(
    before.map(({ identity }) => identity),
    after.map(({ identity }) => identity),
  );
  let removed: Served[] = [];
  for (const { count, added, removed: isRemoved } of parts) {
    const oldOnes = added ? [] : olds.splice(0, count);
    const newOnes = isRemoved ? [] : news.splice(0, count);
    for (const [index, child] of newOnes.entries()) {
      const old = added ? removed.find((candidate) => isSameContainer(candidate, child)) : oldOnes[index];
      if (old) pairs.set(child, old);
      if (old && added) removed = removed.slice(removed.indexOf(old) + 1);
    }
    removed = isRemoved ? oldOnes : [];
  }
  return pairs;
}

/** Gives the description of what now stands in the page, and adds the elements that are new in it to `inserted`. */
export function patch(before: Served, after: Served, inserted: Element[]): Served {
  const { node, children } = before;
  if (before.html === after.html) return before;
  // A script may have rebuilt the inside, and then nothing in it can be relied on.
  if (!(node instanceof Element) || !after.children || !children?.every((child) => child.node.parentNode === node)) {
    node.replaceWith(after.node);
    if (after.node instanceof Element) inserted.push(after.node);
    return after;
  }
  patchAttributes(node, before, after);
  const pairs = pairChildren(children, after.children);
  const kept = new Set(pairs.values());
  for (const child of children) if (!kept.has(child)) child.node.remove();
  const patched: Served[] = [];
  for (const child of after.children) {
    const old = pairs.get(child);
    if (!old) {
      node.insertBefore(child.node, patched.at(-1)?.node.nextSibling ?? (patched.length > 0 ? null : node.firstChild));
      if (child.node instanceof Element) inserted.push(child.node);
    }
    patched.push(old ? patch(old, child, inserted) : child);
  }
  return { ...after, node, children: patched };
}
