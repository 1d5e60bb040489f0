import type { HistoricEdition } from "../../common/editions.ts";
import { BORROWING_RULES, type BorrowingRules } from "./borrowing.ts";
import { DECLARATION_RULES, type DeclarationRules } from "./declarations.ts";
import { FLOW_RULES, type FlowRules } from "./flow.ts";
import { LIBRARY_RULES, type LibraryRules } from "./library.ts";
import { LINT_RULES, type LintRules } from "./lints.ts";
import { NAMING_RULES, type NamingRules } from "./naming.ts";
import { RUNTIME_RULES, type RuntimeRules } from "./runtime.ts";
import { SYNTAX_RULES, type SyntaxRules } from "./syntax.ts";
import { TYPING_RULES, type TypingRules } from "./typing.ts";

/** All that differs between editions, a table per phase. Code asks about a rule; `name` is only for messages. */
export interface Edition {
  name: HistoricEdition;
  syntax: SyntaxRules;
  naming: NamingRules;
  declarations: DeclarationRules;
  typing: TypingRules;
  flow: FlowRules;
  borrowing: BorrowingRules;
  lints: LintRules | null;
  runtime: RuntimeRules;
  library: LibraryRules;
}

export function editionNamed(name: HistoricEdition): Edition {
  return {
    name,
    syntax: SYNTAX_RULES[name],
    naming: NAMING_RULES[name],
    declarations: DECLARATION_RULES[name],
    typing: TYPING_RULES[name],
    flow: FLOW_RULES[name],
    borrowing: BORROWING_RULES[name],
    lints: LINT_RULES[name],
    runtime: RUNTIME_RULES[name],
    library: LIBRARY_RULES[name],
  };
}
