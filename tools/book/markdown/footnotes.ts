import type { MarkdownIt, StateCore, Token } from "markdown-it";
import footnotePlugin from "markdown-it-footnote";

/** The plugin copies all the tokens once for each note that it gathers, so it gets to see only those of the notes. */
export function footnotes(markdown: MarkdownIt): void {
  const bodies = new WeakMap<StateCore, Token[]>();
  markdown.use(footnotePlugin).disable("footnote_inline");
  markdown.core.ruler.before("footnote_tail", "set_body_aside", (state) => {
    if (state.env.footnotes === undefined) return;
    const body: Token[] = [];
    const notes: Token[] = [];
    let depth = 0;
    for (const token of state.tokens) {
      if (token.type === "footnote_reference_open") depth++;
      (depth > 0 ? notes : body).push(token);
      if (token.type === "footnote_reference_close") depth--;
    }
    bodies.set(state, body);
    state.tokens = notes;
  });
  markdown.core.ruler.after("footnote_tail", "restore_body", (state) => {
    state.tokens = bodies.get(state)?.concat(state.tokens) ?? state.tokens;
  });
}
