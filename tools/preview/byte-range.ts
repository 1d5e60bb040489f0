/** The part of a file that a `Range` header asks for; a browser needs this to seek in a video. `end` is exclusive. */
export function byteRange(
  header: string | undefined,
  size: number,
): { start: number; end: number } | "whole" | "unsatisfiable" {
  // A server may answer a request for several ranges, or a malformed one, with the whole file.
  const [, first = "", last = ""] = /^bytes=(\d*)-(\d*)$/.exec(header ?? "") ?? [];
  if ((first === "" && last === "") || (last !== "" && Number(first) > Number(last))) return "whole";
  const start = first === "" ? Math.max(0, size - Number(last)) : Number(first);
  const end = first === "" || last === "" ? size : Math.min(Number(last) + 1, size);
  return start < end ? { start, end } : "unsatisfiable";
}
