/** JavaScript has no class for this error, and each engine words it in its own way. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/i.test(error.message);
}
