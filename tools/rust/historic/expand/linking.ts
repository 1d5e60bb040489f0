/** `#[link]` on an `extern` block, or on the crate. Nothing is linked here, but the compiler checked its form. */
import { report } from "../diagnostics/error-log.ts";
import { reject } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import { attributeText } from "../syntax/attributes.ts";

export function checkLinkAttributes({ attributes }: ast.ForeignItem): void {
  for (const { name, list, span } of attributes) {
    if (name !== "link" || !list) continue;
    if (!attributeText(list, "name")) reject("syntax", span, '`#[link]` needs a library, as in `name = "m"`');
    const kind = attributeText(list, "kind") ?? "static";
    if (kind === "framework") reject("syntax", span, "frameworks can only be linked on OS X, and the target is Linux");
    if (kind !== "static")
      reject("syntax", span, `unknown kind of library \`${kind}\``, { help: "use `static`, or no kind" });
  }
}

/** For an edition in which `link` no longer describes the crate itself. */
export function checkObsoleteLink({ attributes }: ast.CrateNode): void {
  for (const { span } of attributes.filter(({ name }) => name === "link")) {
    report("syntax", span, "the crate attribute `link` is obsolete", { help: 'write `#![crate_id = "name#1.0"]`' });
  }
}
