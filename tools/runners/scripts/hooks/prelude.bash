# Bash reads this before an example. It stops the example at a failed command, as `set -e` would, and writes the
# failure to the report that hook-report.ts reads. shell-rewriting.ts adds the calls of the last three functions.

proofbook_report=$PROOFBOOK_REPORT
unset BASH_ENV PROOFBOOK_REPORT
# A transcript sets this while it runs a command whose status the page shows.
proofbook_lenient=
# The line of the top-level statement that is running.
proofbook_open=
proofbook_status=0
# What a command exits with when the reader of its pipe, such as `head`, has had enough. That is no failure.
proofbook_broken_pipe=141

# The real standard error, for when the example redirects its own.
exec 9>&2
set -E -o pipefail

proofbook_record() {
  builtin printf 'failure\t%s\t%s\t%s\n' "$@" >>"$proofbook_report"
}

proofbook_is_failure() {
  [[ $1 != 0 && $1 != "$proofbook_broken_pipe" && -z $proofbook_lenient ]]
}

# Takes the status, the file and the line.
proofbook_on_error() {
  proofbook_status=$1
  if proofbook_is_failure "$1"; then proofbook_record "the command failed with status $1" "$2" "$3"; fi
  return "$1"
}

proofbook_after_error() {
  if proofbook_is_failure "$proofbook_status"; then exit "$proofbook_status"; fi
}

# The example's own trap may go on to exit with 0.
proofbook_on_exit() {
  if [[ $BASH_SUBSHELL == 0 ]] && proofbook_is_failure "$1"; then
    proofbook_record "the script exited with status $1" "$0" "$proofbook_open"
  fi
  proofbook_exit_status=$1
  return "$1"
}


proofbook_after_exit() {
  # A transcript's command that may fail has ended the shell. examples/transcript.ts reads this mark.
  if [[ $BASH_SUBSHELL == 0 && -n $proofbook_lenient ]]; then
    builtin printf '\036%s\035' "$proofbook_exit_status"
    exit 0
  fi
  # A script ends with the status of its last command, which may be a broken pipe that was let through.
  if [[ $proofbook_exit_status == "$proofbook_broken_pipe" && $proofbook_status == "$proofbook_broken_pipe" ]]; then
    exit 0
  fi
}

# Sets the example's trap for one signal. Those for ERR and EXIT run between the two halves of ours.
proofbook_trap() {
  local own=$1
  if [[ $own == - ]]; then own=; fi
  case $2 in
    [Ee][Rr][Rr])
      builtin trap -- 'proofbook_on_error $? "${BASH_SOURCE-}" $LINENO && :; '"$own"$'\nproofbook_after_error' ERR
      ;;
    0 | [Ee][Xx][Ii][Tt]) builtin trap -- 'proofbook_on_exit $? && :; '"$own"$'\nproofbook_after_exit' EXIT ;;
    *) builtin trap -- "$1" "$2" ;;
  esac
}

trap() {
  if [[ ${1-} == -- ]]; then shift; fi
  if [[ $# == 0 || $1 == -[lpP]* ]]; then
    builtin trap "$@"
    return
  fi
  local action=- signal
  if [[ $# != 1 ]]; then
    action=$1
    shift
  fi
  for signal; do proofbook_trap "$action" "$signal" || return; done
}

trap - ERR EXIT

# Ends as the command before it did.
proofbook_return() {
  return $(($1 == proofbook_broken_pipe ? 0 : $1))
}

# After an error in an expansion, Bash drops the rest of the statement's line and goes on, without calling a trap.
# So a statement that began and did not end has failed. Takes the latest status and the line.
proofbook_begin() {
  if [[ -n $proofbook_open && -z $proofbook_lenient ]]; then
    proofbook_record "the command failed, since it could not be expanded" "$0" "$proofbook_open"
    exit 1
  fi
  proofbook_open=$2
  set -E
  return "$1"
}

proofbook_end() {
  proofbook_open=
  return "$1"
}
