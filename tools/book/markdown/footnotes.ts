import type { MarkdownIt, StateCore, Token } from "markdown-it";
import footnotePlugin from "markdown-it-footnote";

/** What the plugin notes in the environment about each footnote that is cited, in the order of first citation. */
interface Citations {
  list?: { label: string; count: number }[];
}

export function footnotes(markdown: MarkdownIt): void {
  markdown.use(footnotePlugin).disable("footnote_inline");
  // The plugin's own rule copies the whole page once for each note, which a long chapter cannot afford.
  markdown.core.ruler.at("footnote_tail", moveNotesToEnd);
}

function separateNotes(tokens: Token[]): { body: Token[]; notes: Map<unknown, Token[]> } {
  const body: Token[] = [];
  const notes = new Map<unknown, Token[]>();
  const open: Token[][] = [];
  for (const token of tokens) {
    if (token.type === "footnote_reference_open") open.push([]);
    else if (token.type === "footnote_reference_close") open.pop();
    else (open.at(-1) ?? body).push(token);
    if (token.type === "footnote_reference_open") notes.set(token.meta?.label, open.at(-1) ?? []);
  }
  return { body, notes };
}

function moveNotesToEnd(state: StateCore): void {
  if (state.env.footnotes === undefined) return;
  const { list = [] } = state.env.footnotes as Citations;
  const { body, notes } = separateNotes(state.tokens);
  const marker = (type: string, nesting: Token["nesting"], meta: Token["meta"] = null): Token =>
    Object.assign(new state.Token(type, "", nesting), { meta });
  const cited = list.flatMap(({ label, count }, id) => {
    const text = notes.get(label) ?? [];
    const backLinks = Array.from({ length: count }, (_, subId) => marker("footnote_anchor", 0, { id, subId, label }));
    const end = text.at(-1)?.type === "paragraph_close" ? text.length - 1 : text.length;
    const withBackLinks = [...text.slice(0, end), ...backLinks, ...text.slice(end)];
    return [marker("footnote_open", 1, { id, label }), ...withBackLinks, marker("footnote_close", -1)];
  });
  state.tokens =
    list.length === 0
      ? body
      : [...body, marker("footnote_block_open", 1), ...cited, marker("footnote_block_close", -1)];
}
