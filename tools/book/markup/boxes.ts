/** The tokens of boxes and tabs, whichever generator's spelling they come from. */
import type { StateBlock, StateCore, Token } from "markdown-it";

export interface Box {
  /** As the author names it, such as `tip` or `bug`. */
  kind: string;
  /** Markdown. Null takes the name of the kind, and an empty title is left out. */
  title: string | null;
  fold: "open" | "closed" | null;
}

/** The kinds of MkDocs, VitePress, Docusaurus and mdbook-admonish, by the look of ours that is nearest. */
const KINDS_BY_LOOK = {
  note: "note info todo abstract summary tldr quote cite details seealso admonition secondary",
  tip: "tip hint success check done",
  important: "important example question help faq",
  warning: "warning attention",
  caution: "caution danger error failure fail missing bug",
};

const LOOKS = new Map(
  Object.entries(KINDS_BY_LOOK).flatMap(([look, kinds]) => kinds.split(" ").map((kind) => [kind, look] as const)),
);

export function isKnownKind(kind: string): boolean {
  return LOOKS.has(kind.toLowerCase());
}

type NewToken = (type: string, tag: string, nesting: Token["nesting"]) => Token;

export function tokenMaker(state: StateCore): NewToken {
  return (type, tag, nesting) => Object.assign(new state.Token(type, tag, nesting), { block: true });
}

function pusher(state: StateBlock): NewToken {
  return (type, tag, nesting) => state.push(type, tag, nesting);
}

function opening(make: NewToken, type: string, tag: string, classes: string): Token {
  const token = make(type, tag, 1);
  token.attrSet("class", classes);
  return token;
}

export function inlineToken(make: NewToken, content: string, line: number): Token {
  return Object.assign(make("inline", "", 0), { content, map: [line, line + 1], children: [] });
}

/** `readBody` adds the tokens of the box's text. */
export function pushBox(
  state: StateBlock,
  { kind: written, title, fold }: Box,
  line: number,
  readBody: () => void,
): void {
  const [make, kind] = [pusher(state), written.toLowerCase()];
  const [tag, titleTag] = fold === null ? ["div", "p"] : ["details", "summary"];
  const open = opening(make, "box_open", tag, `alert alert-${LOOKS.get(kind) ?? "note"}`);
  if (fold === "open") open.attrSet("open", "");
  if (title !== "" || fold !== null) {
    // The renderer fills in a title that the author left out, in the book's language.
    opening(make, "box_title_open", titleTag, "alert-title").info = title ? "" : kind;
    inlineToken(make, title ?? "", line);
    make("box_title_close", titleTag, -1);
  }
  readBody();
  make("box_close", tag, -1);
}

/** A tab's opening tokens. `groupTabs` puts neighbours into one set, unless a tab `startsSet`. */
export function openTab(
  make: NewToken,
  label: string,
  line: number,
  { isChosen = false, startsSet = false } = {},
): Token[] {
  const open = opening(make, "tab_open", "div", "tab");
  if (isChosen) open.attrSet("data-chosen", "");
  open.meta = { startsSet };
  return [
    open,
    opening(make, "tab_label_open", "p", "tab-label"),
    inlineToken(make, label, line),
    make("tab_label_close", "p", -1),
  ];
}

export function closeTab(make: NewToken): Token {
  return make("tab_close", "div", -1);
}

export function pushTab(
  state: StateBlock,
  label: string,
  line: number,
  options: { isChosen: boolean; startsSet: boolean },
  readBody: () => void,
): void {
  openTab(pusher(state), label, line, options);
  readBody();
  closeTab(pusher(state));
}

/** Wraps each run of tabs in the element that the page's script makes a tab list of. */
export function groupTabs(state: StateCore): void {
  const { tokens } = state;
  if (!tokens.some(({ type }) => type === "tab_open")) return;
  const make = tokenMaker(state);
  const areNeighbours = (index: number): boolean =>
    tokens[index]?.type === "tab_close" &&
    tokens[index + 1]?.type === "tab_open" &&
    !tokens[index + 1]?.meta?.startsSet;
  state.tokens = tokens.flatMap((token, index) => {
    if (token.type === "tab_open" && !areNeighbours(index - 1))
      return [opening(make, "tabs_open", "div", "tabs"), token];
    if (token.type === "tab_close" && !areNeighbours(index)) return [token, make("tabs_close", "div", -1)];
    return [token];
  });
}
