/**
 * Bash goes on after two kinds of failure, even under `set -e`: that of `a` in `a && b`, and an error in an expansion.
 * This adds calls of the functions in hooks/prelude.bash, so that it stops there. Every line stays where it is.
 */
import type { AndOr, PipelineNode, Statement, SyntaxNode } from "unbash";

/** A function of a transcript's script, which passes a status on and has not failed itself. */
export const TRANSCRIPT_STEP = "proofbook_step";
const TEST_COMMANDS = ["[", "test", TRANSCRIPT_STEP];

interface Insertion {
  offset: number;
  text: string;
}

/** A call that leaves `$?` and `$_` as they were, fires no trap, and does not show under `set -x`. */
function unnoticed(call: string): string {
  return `{ ${call} "$_" && : "$_"; } 2>/dev/null`;
}

const BEGIN = `${unnoticed("proofbook_begin $? $LINENO")}; `;
const END = `; ${unnoticed("proofbook_end $?")}`;
/** `a && b` becomes `a; SAME_STATUS && b`, in which `a` is a command of its own and fails like any other. */
const SAME_STATUS = '; proofbook_return $? "$_"';

export async function withChecks(script: string): Promise<string> {
  const { parse } = await import("unbash");
  const parsed = parse(script);
  const ofLists = listsIn(parsed).flatMap(endsOfCheckedCommands);
  const insertions = [
    ...ofLists.map((offset) => ({ offset, text: SAME_STATUS })),
    // A script that does not parse is left as it is, so that Bash reports the syntax error itself.
    ...(parsed.errors?.length ? [] : brackets(script, parsed.commands)),
  ].sort((left, right) => left.offset - right.offset);
  const pieces = insertions.map(
    ({ offset, text }, index) => script.slice(insertions[index - 1]?.offset ?? 0, offset) + text,
  );
  return pieces.join("") + script.slice(insertions.at(-1)?.offset ?? 0);
}

/** Removes our inserted calls from Bash's messages, which quote the line of a syntax error. */
export function withoutChecks(printed: string): string {
  return [BEGIN, END, SAME_STATUS].reduce((text, added) => text.replaceAll(added, ""), printed);
}

/** Any command resets `PIPESTATUS`, so none may stand before a statement that reads it. */
function brackets(script: string, statements: readonly Statement[]): Insertion[] {
  const readsPipe = (statement?: Statement): boolean =>
    statement !== undefined && script.slice(statement.pos, statement.end).includes("PIPESTATUS");
  return statements.flatMap((statement, index) => {
    if (statement.background || readsPipe(statement) || readsPipe(statements[index + 1])) return [];
    return [
      { offset: statement.pos, text: BEGIN },
      { offset: statement.command.end, text: END },
    ];
  });
}

/** A `||` further on handles the failure, and a test such as `[ -f a ] && b` is the short form of `if`. */
function endsOfCheckedCommands({ commands, operators }: AndOr): number[] {
  const unhandled = commands.slice(operators.lastIndexOf("||") + 1, -1);
  return unhandled.filter((command) => !isTest(command)).map(({ end }) => end);
}

function isTest(node: PipelineNode): boolean {
  if (node.type === "Redirected") return isTest(node.command);
  if (node.type === "Command") return TEST_COMMANDS.includes(node.name?.value ?? "");
  return node.type === "TestCommand" || node.type === "ArithmeticCommand";
}

/** A substitution is not searched, since its status is that of its last list. */
function listsIn(node: SyntaxNode): AndOr[] {
  const inner = childrenOf(node).flatMap(listsIn);
  return node.type === "AndOr" ? [node, ...inner] : inner;
}

function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  switch (node.type) {
    case "Script":
    case "CompoundList":
    case "AndOr":
    case "Pipeline":
      return node.commands;
    case "Statement":
      // Cutting such a list would move its first commands out of the background.
      return node.background ? [] : [node.command];
    case "Redirected":
      return [node.command];
    case "If":
      return [node.then, ...node.elif.map((branch) => branch.then), ...(node.else ? [node.else] : [])];
    case "Case":
      return node.items.map(({ body }) => body);
    case "For":
    case "ArithmeticFor":
    case "Select":
    case "While":
    case "Function":
    case "Subshell":
    case "BraceGroup":
      return [node.body];
    default:
      return [];
  }
}
