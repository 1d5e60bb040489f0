/** Adds the rules of this folder to a parser. dialect.ts says which of them hold for a page. */
import type { MarkdownIt } from "markdown-it";
import cjkFriendly from "markdown-it-cjk-friendly";
import { escapeHtml } from "../escape-html.ts";
import { groupTabs } from "./boxes.ts";
import { componentLines, freeIndentation, inlineComponent, pairTabTags, scriptLines } from "./components.ts";
import { container } from "./containers.ts";
import { INTERRUPTS } from "./dialect.ts";
import { indentedBox } from "./indented-boxes.ts";
import { attributeList, noteForeignDirectives, unshownLine } from "./leftovers.ts";
import { markdownFence } from "./markdown-fences.ts";
import { blockMath, inlineMath } from "./math.ts";
import { joinWrappedLines } from "./wrapped-lines.ts";

export function otherGeneratorsMarkup(markdown: MarkdownIt): void {
  const { block, inline, core, renderer } = markdown;
  // A line with a `|` in it could pass for the head of a table, whose rule comes first.
  block.ruler.before("table", "free_indentation", freeIndentation);
  block.ruler.before("table", "container", container, INTERRUPTS);
  block.ruler.before("table", "block_math", blockMath, INTERRUPTS);
  block.ruler.before("fence", "markdown_fence", markdownFence);
  block.ruler.after("fence", "indented_box", indentedBox, INTERRUPTS);
  block.ruler.after("fence", "component_lines", componentLines, INTERRUPTS);
  block.ruler.after("fence", "script_lines", scriptLines);
  block.ruler.after("fence", "unshown_line", unshownLine);
  inline.ruler.before("escape", "inline_math", inlineMath);
  inline.ruler.before("autolink", "inline_component", inlineComponent);
  inline.ruler.push("attribute_list", attributeList);
  core.ruler.before("inline", "pair_tab_tags", pairTabTags);
  core.ruler.before("inline", "group_tabs", groupTabs);
  core.ruler.before("inline", "foreign_directives", noteForeignDirectives);
  core.ruler.push("wrapped_lines", joinWrappedLines);
  markdown.use(cjkFriendly);
  renderer.rules.softbreak = (tokens, index) => (tokens[index]?.hidden ? "" : "\n");
  renderer.rules.badge = (tokens, index) => `<span class="badge">${escapeHtml(tokens[index]?.content ?? "")}</span>`;
}
