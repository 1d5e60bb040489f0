import markdownIt, { type MarkdownIt, type StateBlock, type StateCore } from "markdown-it";
import definitionLists from "markdown-it-deflist";
import { MAX_NESTING } from "../limits.ts";
import { otherGeneratorsMarkup } from "../markup/markup.ts";
import { fenceUnderHtml } from "./fence-under-html.ts";
import { footnotes } from "./footnotes.ts";
import { noteTypedHeadings, readHeadingAttributes } from "./headings.ts";
import { indentedTableRows } from "./indented-table-rows.ts";
import { stateOf } from "./parse-env.ts";
import { shortClosingFence } from "./short-closing-fence.ts";

/** The Markdown of a book. The renderer adds its own rules to an instance of its own. */
export function createMarkdown(): MarkdownIt {
  // markdown-it silently drops what is nested past its limit, so ours must strike first.
  const markdown = markdownIt({ html: true, typographer: true, maxNesting: MAX_NESTING + 10 });
  markdown.use(definitionLists).use(footnotes).use(shortClosingFence).use(fenceUnderHtml);
  markdown.use(indentedTableRows);
  markdown.disable(["replacements", "linkify"]);
  markdown.block.ruler.before("table", "nesting_limit", noteDeepNesting);
  markdown.use(otherGeneratorsMarkup);
  markdown.core.ruler.at("inline", parseInlines);
  markdown.core.ruler.before("block", "definition_lists", switchDefinitionLists);
  markdown.core.ruler.before("inline", "heading_attributes", readHeadingAttributes);
  markdown.core.ruler.before("smartquotes", "smart_dashes", smartenDashes);
  return markdown;
}

const withoutDefinitionLists = new WeakSet<MarkdownIt>();

/** Switches the rule only when the setting has changed, since markdown-it then sorts all its rules again. */
function switchDefinitionLists({ md, env }: StateCore): void {
  const isWanted = stateOf(env).definitionLists;
  if (isWanted && withoutDefinitionLists.delete(md)) md.enable("deflist");
  if (!isWanted && !withoutDefinitionLists.has(md)) withoutDefinitionLists.add(md.disable("deflist"));
}

function noteDeepNesting(state: StateBlock, line: number): boolean {
  if (state.level > MAX_NESTING) stateOf(state.env).tooDeepAt ??= line;
  return false;
}

function parseInlines(state: StateCore): void {
  // A footnote is shown only if a paragraph cites it.
  const everything = stateOf(state.env).prose || state.env.footnotes !== undefined;
  let previous = "";
  for (const token of state.tokens) {
    if (token.type === "inline" && (everything || previous === "heading_open")) {
      token.children = [];
      stateOf(state.env).inlineLine = token.map?.[0] ?? stateOf(state.env).inlineLine;
      state.md.inline.parse(token.content, state.md, state.env, token.children);
    }
    previous = token.type;
  }
}

/** Also switches the built-in rule for quotes, which runs next. Its rule for dashes would turn `(c)` into a sign. */
function smartenDashes(state: StateCore): void {
  const { smartPunctuation } = stateOf(state.env);
  state.md.options.typographer = smartPunctuation;
  if (!smartPunctuation) return;
  noteTypedHeadings(state.tokens);
  for (const { children, content } of state.tokens) {
    if (children === null || !(content.includes("--") || content.includes("..."))) continue;
    for (const [index, child] of children.entries()) {
      if (child.type !== "text" || children[index - 1]?.markup === "autolink") continue;
      child.content = child.content.replace(/--+/g, dashesFor).replaceAll("...", "…");
    }
  }
}

/** Three hyphens make a long dash and two a short one. A longer run gets one kind if it can, and leaves no hyphen. */
function dashesFor({ length }: string): string {
  if (length % 3 !== 0 && length % 2 === 0) return "–".repeat(length / 2);
  const short = (3 - (length % 3)) % 3;
  return "—".repeat((length - 2 * short) / 3) + "–".repeat(short);
}
