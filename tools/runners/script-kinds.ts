/** What the text of a script says about how it must be run. */

const COMMENTS_AND_STRINGS =
  /\/\/.*|\/\*.*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`|\/\*[\s\S]*?\*\//g;
const MODULE_SYNTAX = /(?:^|[;}])\s*(?:import(?:\s+[\w$]|\s*["{*])|export(?:\s+\w|\s*[{*]))|\bimport\.meta\b/m;
const COMMONJS_NAME = /(?<![\w$.])(?:require\s*[(.]|module\.exports\b|exports\.[\w$]+\s*=|__dirname\b|__filename\b)/;

/** Whether code uses what only CommonJS has, and nothing that only an ES module has. Node allows no mixture. */
export function isCommonJs(code: string): boolean {
  if (!COMMONJS_NAME.test(code)) return false;
  const bare = code.replace(COMMENTS_AND_STRINGS, (found) => (found.startsWith("/") ? " " : '""'));
  return COMMONJS_NAME.test(bare) && !MODULE_SYNTAX.test(bare);
}

/** In JavaScript and TypeScript. */
export const VALUE_COMMENT_START = /\/\/[ \t]*(?:=>|→|⇒)|\/\*[\s*]*(?:=>|→|⇒)/g;

/** It may also be true of a string that looks like such a comment. */
export function hasValueComments(language: string, code: string): boolean {
  if (language === "python") return /#(?:>|\s*=>)/.test(code);
  return (language === "javascript" || language === "typescript") && code.search(VALUE_COMMENT_START) >= 0;
}
