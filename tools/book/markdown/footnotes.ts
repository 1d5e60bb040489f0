/** The plugin reads a footnote's definition and renders it. Citing is done here, since labels ignore letter case. */
import type { Env, MarkdownIt, StateCore, StateInline, Token } from "markdown-it";
import footnotePlugin from "markdown-it-footnote";
import { memoize } from "../../collections/memoize.ts";
import { escapeHtml } from "../escape-html.ts";
import { stateOf } from "./parse-env.ts";

interface Note {
  /** As its definition spells it. */
  label: string;
  /** Counted from 0 in the order of first citation; null while nothing cites it. */
  id: number | null;
  citations: number;
  /** mdBook numbers the citations of each spelling of the label apart. */
  citationsBySpelling: Map<string, number>;
}

const CITATION = /\[\^([^\s\]]+)\]/y;

/** The footnotes of one parse, by `keyOf` their label, and the list of those that are cited. */
const notesIn = memoize((_: Env) => ({ byKey: new Map<string, Note>(), cited: [] as Note[] }));

function keyOf(label: string): string {
  return label.toLowerCase().toUpperCase();
}

export function footnotes(markdown: MarkdownIt): void {
  markdown.use(footnotePlugin).disable("footnote_inline");
  markdown.core.ruler.after("block", "footnote_labels", noteLabels);
  markdown.inline.ruler.at("footnote_ref", readCitation);
  // The plugin's own rule copies the whole page once for each note, which a long chapter cannot afford.
  markdown.core.ruler.at("footnote_tail", moveNotesToEnd);

  const { rules } = markdown.renderer;
  // The plugin would number the second citation of a note `[1:1]`.
  rules.footnote_caption = (tokens, index) => `[${Number(tokens[index]?.meta?.id) + 1}]`;
  for (const name of ["footnote_ref", "footnote_open"]) {
    const render = rules[name];
    rules[name] = (tokens, index, ...rest) => {
      const [html, id] = [render?.(tokens, index, ...rest) ?? "", tokens[index]?.attrGet("id")];
      const anchor = id ? `<span id="${escapeHtml(String(id))}"></span>` : "";
      return name === "footnote_ref" ? anchor + html : html + anchor;
    };
  }
}

function noteLabels({ tokens, env }: StateCore): void {
  if (env.footnotes === undefined) return;
  const { byKey } = notesIn(env);
  for (const { type, meta } of tokens) {
    const label = type === "footnote_reference_open" ? String(meta?.label) : null;
    if (label !== null && !byKey.has(keyOf(label)))
      byKey.set(keyOf(label), { label, id: null, citations: 0, citationsBySpelling: new Map() });
  }
}

function readCitation(state: StateInline, silent: boolean): boolean {
  if (state.env.footnotes === undefined) return false;
  CITATION.lastIndex = state.pos;
  const label = CITATION.exec(state.src)?.[1];
  const { byKey, cited } = notesIn(state.env);
  const note = label !== undefined && CITATION.lastIndex <= state.posMax ? byKey.get(keyOf(label)) : undefined;
  if (!note || label === undefined) return false;
  state.pos = CITATION.lastIndex;
  if (silent) return true;
  note.id ??= cited.push(note) - 1;
  const token = state.push("footnote_ref", "", 0);
  token.meta = { id: note.id, subId: note.citations++, label };
  const count = (note.citationsBySpelling.get(label) ?? 0) + 1;
  note.citationsBySpelling.set(label, count);
  if (stateOf(state.env).mdBook) token.attrSet("id", `fr-${label}-${count}`);
  return true;
}

/** Each definition is its opening token and its text. */
function separateNotes(tokens: Token[]): { body: Token[]; definitions: Token[][] } {
  const body: Token[] = [];
  const definitions: Token[][] = [];
  const open: Token[][] = [];
  for (const token of tokens) {
    if (token.type === "footnote_reference_open") {
      const definition = [token];
      open.push(definition);
      definitions.push(definition);
    } else if (token.type === "footnote_reference_close") open.pop();
    else (open.at(-1) ?? body).push(token);
  }
  return { body, definitions };
}

function moveNotesToEnd(state: StateCore): void {
  if (state.env.footnotes === undefined) return;
  const { byKey, cited } = notesIn(state.env);
  const { body, definitions } = separateNotes(state.tokens);
  const texts = new Map<Note, Token[]>();
  const unshown: Token[][] = [];
  for (const definition of definitions) {
    const note = byKey.get(keyOf(String(definition[0]?.meta?.label)));
    if (note && note.id !== null && !texts.has(note)) texts.set(note, definition.slice(1));
    else unshown.push(definition);
  }
  stateOf(state.env).unshownNotes = unshown.flat();

  const marker = (type: string, nesting: Token["nesting"], meta: Token["meta"] = null): Token =>
    Object.assign(new state.Token(type, "", nesting), { meta });
  const shown = cited.flatMap((note, id) => {
    const { label, citations } = note;
    const text = texts.get(note) ?? [];
    const opening = marker("footnote_open", 1, { id, label });
    if (stateOf(state.env).mdBook) opening.attrSet("id", `footnote-${label}`);
    const backLinks = Array.from({ length: citations }, (_, subId) => marker("footnote_anchor", 0, { id, subId }));
    const end = text.at(-1)?.type === "paragraph_close" ? text.length - 1 : text.length;
    return [opening, ...text.slice(0, end), ...backLinks, ...text.slice(end), marker("footnote_close", -1)];
  });
  state.tokens =
    cited.length === 0
      ? body
      : [...body, marker("footnote_block_open", 1), ...shown, marker("footnote_block_close", -1)];
}
