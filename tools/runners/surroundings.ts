/**
 * What a program that runs on this machine can depend on besides its code and its toolchain. The patterns err on the
 * wide side: a needless match only costs an example its caching.
 */
import { allText, type Job } from "./job.ts";

export interface Surroundings {
  /** The variables that the toolchain or the standard library reads without being asked to. */
  variables: RegExp;
  /** Reads variables, the date, the network or the home folder, or starts a program. */
  reachesOut: RegExp;
  /** Uses files. Those in its own fresh folder are harmless. */
  usesFiles: RegExp;
}

export const RUST_SURROUNDINGS: Surroundings = {
  variables: /^RUST(?:C_BOOTSTRAP|_MIN_STACK|_LIB_BACKTRACE|_TEST_|_LOG)/,
  reachesOut:
    /\bvar(?:s|_os|s_os)?\s*\(|\benv::(?:var|\{)|\bCommand::new\b|\bprocess::(?:Command|\{)|\b(?:home_dir|SystemTime|Tcp\w+|UdpSocket|UnixStream|to_socket_addrs)\b/,
  usesFiles: /\b(?:fs|Path|PathBuf)\b/,
};

export const NODE_SURROUNDINGS: Surroundings = {
  variables: /^NODE_(?:OPTIONS|ICU_DATA|PATH)$/,
  reachesOut:
    /\b(?:env|child_process|homedir|fetch|WebSocket)\b|["'](?:node:)?(?:https?|http2|net|tls|dgram|dns)\b[/\w]*["']|\bDate(?:\.now\b|\(\)|\s*[;)])/,
  usesFiles: /["'](?:node:)?(?:fs|worker_threads)\b/,
};

export const PYTHON_SURROUNDINGS: Surroundings = {
  variables: /^PYTHON/,
  reachesOut:
    /\b(?:environb?|getenv|expandvars|expanduser|subprocess|system|popen|(?:spawn|exec)[lv]p?e?|which|socket|urllib|http|(?:ftp|smtp|imap|pop)lib|open_connection|(?:home|today|now|utcnow|time|localtime|gmtime)\(\)|now\()(?!\w)/,
  usesFiles: /\b(?:open|os|pathlib|shutil|glob|sqlite3|zipfile|tarfile|configparser|fileinput|ctypes|doctest)\b/,
};

const TIME_ZONE_AND_LOCALE = /^(?:TZ|LANG|LANGUAGE|LC_\w+)$/;
/** A string that starts like `/etc`, `~/a`, `../a` or `C:\`. */
const PATH_OUTSIDE = /["'`](?:\/[\w.]|~|\.\.[/\\]|[A-Za-z]:[/\\])/;

/** The toolchain's fingerprint with the variables that matter, or null if the job depends on more than we can know. */
export function withSurroundings(toolchain: string, job: Job, surroundings: Surroundings): string | null {
  const { variables, reachesOut, usesFiles } = surroundings;
  const text = allText(job);
  if (job.goal === "run" && (reachesOut.test(text) || (usesFiles.test(text) && PATH_OUTSIDE.test(text)))) return null;
  const names = Object.keys(process.env).filter((name) => variables.test(name) || TIME_ZONE_AND_LOCALE.test(name));
  return [toolchain, ...names.sort().map((name) => `${name}=${process.env[name]}`)].join("\n");
}
