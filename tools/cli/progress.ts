import type { Verdict } from "../examples/example.ts";
import { plural } from "../examples/reports/pretty.ts";

export interface Progress {
  advance: (verdict: Verdict) => void;
  finish: () => void;
}

const REDRAW_MILLISECONDS = 80;
/** A CI log gets a sign of life this often. */
const LOG_MILLISECONDS = 5000;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1B[K";

/** A bar that redraws itself on a terminal, and plain lines anywhere else. */
export function startProgress(total: number): Progress {
  const { stderr, env } = process;
  const redraws = stderr.isTTY === true && !env.CI && env.TERM !== "dumb";
  let done = 0;
  let failed = 0;
  const draw = (): void => {
    const counts = `${done} of ${plural(total, "example")}${failed > 0 ? `, ${failed} failed` : ""}`;
    const bar = "━".repeat(Math.round((BAR_WIDTH * done) / Math.max(1, total))).padEnd(BAR_WIDTH, "·");
    stderr.write(redraws ? CLEAR_LINE + `${bar} ${counts}`.slice(0, (stderr.columns || 80) - 1) : `tested ${counts}\n`);
  };
  const timer = setInterval(draw, redraws ? REDRAW_MILLISECONDS : LOG_MILLISECONDS);
  return {
    advance: ({ status }) => {
      done++;
      if (status === "failed") failed++;
    },
    finish: () => {
      clearInterval(timer);
      if (redraws) stderr.write(CLEAR_LINE);
    },
  };
}
