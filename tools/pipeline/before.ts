/** The book's `before` command, which builds what its examples use. */
import type { Settings } from "../book/settings/settings.ts";
import { pathVariable } from "../runners/process/example-process.ts";
import { describeExit, runProcess } from "../runners/process/run-process.ts";

/** The `before` command has generous limits, since it may build a whole project. */
const LIMITS = { seconds: 3600, memoryBytes: Infinity, outputBytes: Infinity };
const SHOWN_CHARACTERS = 4000;

/** Says why the command failed; null if it did not. */
export async function runBefore(settings: Settings, command: string): Promise<string | null> {
  const words = ["bash", "-e", "-o", "pipefail", "-c", command];
  const finished = await runProcess(words, { cwd: settings.folder, env: pathVariable(settings), ...LIMITS });
  if (finished.exitCode === 0) return null;
  if (finished.startError !== null)
    return `\`before\` needs \`bash\`, which could not be started (${finished.startError})`;
  const printed = (finished.stdout + finished.stderr).trim().slice(-SHOWN_CHARACTERS);
  const ending = finished.limit === null ? describeExit(finished) : "did not end within an hour";
  return `the \`before\` command, \`${command}\`, ${ending}${printed === "" ? "" : `:\n${printed}`}`;
}
