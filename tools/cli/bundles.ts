/** These start from a bundle of their own, since loading the code of all commands is a tenth of a short run. */
export const COMMANDS_WITH_A_BUNDLE = ["build", "run", "test"];

export function bundleOf(command: string | undefined): string {
  return command !== undefined && COMMANDS_WITH_A_BUNDLE.includes(command) ? `command-${command}` : "command";
}
