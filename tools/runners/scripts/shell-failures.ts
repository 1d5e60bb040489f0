/** The Bash that stops a script at a failed command, and names its line on descriptor 9. */

/** What a command exits with when the reader of its pipe, such as `head`, has had enough. That is no failure. */
const BROKEN_PIPE = 141;

export const COMMAND_FAILED = "the command failed";

/**
 * Ends the script if the latest command, which stands `linesAbove` this code, failed. It is one line itself, because
 * `$LINENO` counts a trap's lines too.
 */
export function stopAfterFailure(linesAbove: number): string {
  return [
    "proofbook_status=$?",
    `if [ $proofbook_status != 0 ] && [ $proofbook_status != ${BROKEN_PIPE} ]`,
    `then echo "$BASH_SOURCE:$((LINENO - ${linesAbove})): ${COMMAND_FAILED} with status $proofbook_status" >&9`,
    "exit $proofbook_status",
    "fi",
  ].join("; ");
}

/** A script ends with the status of its last command, which may be the broken pipe that was just let through. */
const ON_EXIT = `[ "$? \${proofbook_status-}" != "${BROKEN_PIPE} ${BROKEN_PIPE}" ] || exit 0`;

/** A command that ends as the one before it did. Its last argument keeps `$_` as it was. */
export const SAME_STATUS = 'proofbook_return $? "$_"';
const RETURN = `proofbook_return() { return $(($1 == ${BROKEN_PIPE} ? 0 : $1)); }`;

/** Like `set -e`. Descriptor 9 keeps the real standard error, which a script or a transcript may redirect. */
export const PRELUDE = `exec 9>&2; set -E -o pipefail; ${RETURN}; trap '${stopAfterFailure(0)}' ERR; trap '${ON_EXIT}' EXIT`;
