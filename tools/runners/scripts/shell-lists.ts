/** Bash goes on after `a && b` fails at `a`, even under `set -e`. This rewrites a script so that it stops there. */
import type { AndOr, PipelineNode, SyntaxNode } from "unbash";
import { SAME_STATUS } from "./shell-failures.ts";

const TEST_COMMANDS = ["[", "test"];

/**
 * Turns `a && b` into `a; SAME_STATUS && b`, which means the same and keeps every line where it is. Now `a` is a
 * command of its own, and Bash treats its failure like any other: it counts, except within a condition.
 */
export async function withCheckedLists(script: string): Promise<string> {
  if (!script.includes("&&")) return script;
  const { parse } = await import("unbash");
  const cuts = listsIn(parse(script))
    .flatMap(endsOfCheckedCommands)
    .sort((left, right) => left - right);
  return [0, ...cuts].map((start, piece) => script.slice(start, cuts[piece])).join(`; ${SAME_STATUS}`);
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
