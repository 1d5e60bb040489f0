/**
 * For a test in which one example must meet the time limit while other work must fit within it. No fixed limit suits
 * every machine, so `attempt` gets ever longer ones until `hadTime` holds of its result.
 */
export function withEnoughTime(attempt, hadTime) {
  for (let seconds = 2; ; seconds *= 4) {
    const result = attempt(["--timeout", String(seconds)]);
    if (hadTime(result) || seconds > 100) return result;
  }
}
