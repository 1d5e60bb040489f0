/** The syntax by which editions can be told apart, for the error that a program of the wrong edition gets. */
import {
  ONLY_2011,
  ONLY_2012,
  ONLY_2014,
  ONLY_JANUARY,
  ONLY_JULY,
  type Period,
  SINCE_JANUARY,
  SINCE_JULY,
  UNTIL_JANUARY,
  UNTIL_JULY,
} from "./syntax.ts";

export interface Spelling {
  text: string;
  period: Period;
  /** Tested on the tokens around a syntax error, joined by spaces, with a `‸` before the one that was not expected. */
  clue: RegExp | null;
}

function spelling(text: string, period: Period, clue: RegExp | null = null): Spelling {
  return { text, period, clue };
}

/** A word that the parser either stopped at, or took for a name and then stopped after. */
function word(text: string, period: Period): Spelling {
  return spelling(text, period, new RegExp(`‸${text} (?!::|[:=.])|(?<![\\w.] ?|:: )${text} ‸(?![,;)])`));
}

/** Each row holds the ways in which one thing was written. The first clue that fits is reported. */
export const SPELLINGS: Spelling[][] = [
  [word("tag", ONLY_2011), word("enum", SINCE_JANUARY)],
  [word("alt", UNTIL_JULY), word("match", ONLY_2014)],
  [spelling("alt", UNTIL_JULY, /\balt [-(].*‸\{/), spelling("match", ONLY_2014, /\bmatch [-(].*‸\{/)],
  [spelling("ret", UNTIL_JULY, /^ret\b|=> ret ‸/), spelling("return", ONLY_2014, /^return\b/)],
  [spelling("cont", UNTIL_JULY), spelling("continue", ONLY_2014)],
  [word("iface", ONLY_2012), word("trait", ONLY_2014)],
  [word("native", UNTIL_JANUARY), word("extern", SINCE_JULY)],
  [word("const", UNTIL_JULY), word("static", ONLY_2014)],
  [word("when", ONLY_2011), spelling("if", SINCE_JANUARY, /[\w)] ‸if /)],
  [spelling("let mut", SINCE_JULY, /^let mut ‸/), spelling("let", UNTIL_JANUARY)],
  [word("mutable", UNTIL_JANUARY), word("mut", SINCE_JULY)],
  [spelling("use name;", UNTIL_JULY), spelling("extern crate name;", ONLY_2014, /^‸?extern ‸?crate/)],
  [word("import", UNTIL_JULY), spelling("use", ONLY_2014, /^‸?use \w+ ‸?::/)],
  [word("export", UNTIL_JULY), spelling("pub", ONLY_2014, /^‸pub |^pub ‸/)],
  [
    spelling("resource", UNTIL_JANUARY, /^‸?resource ‸?\w/),
    spelling("class", ONLY_JULY, /^‸?class ‸?\w/),
    spelling("struct", ONLY_2014, /^‸?struct ‸?\w/),
  ],
  [
    spelling("impl name of iface for T", ONLY_2012, /^‸?impl .*\bof /),
    spelling("impl Trait for T", ONLY_2014, /^‸?impl /),
  ],
  [spelling("&self", ONLY_2014, /\( (& (mut )?)?self ‸[,)]/)],
  [word("obj", ONLY_2011)],
  [spelling("enum id = T;", UNTIL_JULY, /^enum .*‸=/), spelling("struct Id(T);", ONLY_2014)],
  [spelling("&&x: T", UNTIL_JULY, /\bfn .*[(,] (‸\+|- ‸)/), spelling("x: T", ONLY_2014)],
  [spelling("name/&", ONLY_JULY, /^(type|enum|impl) \w+ ‸\/ &/), spelling("Name<'a>", ONLY_2014)],
  [spelling("[1]/~", ONLY_JULY, /[\]0] \/ ‸_|(\]|str) ‸\/ [~@&0]/)],
  [spelling("[x, ..n]", ONLY_2014, /‸, \.\. |, ‸\.\. /)],
  [
    spelling("f(x) {|y| …}", ONLY_JANUARY, /\) ‸\{ \|/),
    spelling("f(x, {|y| …})", ONLY_2011),
    spelling("do f(x) |y| {…}", ONLY_JULY),
    spelling("f(x, |y| …)", ONLY_2014),
  ],
  [spelling("pure fn", UNTIL_JULY, /‸pure fn/)],
  [spelling("lambda", ONLY_2011, /\blambda ‸?\(/), spelling("fn@", ONLY_2012, /\bfn ‸@|‸fn @/)],
  [spelling("fn~", ONLY_2012, /\bfn ‸~|‸fn ~/), spelling("proc", ONLY_2014, /\bproc ‸?\(/)],
  [
    spelling("block(T)", UNTIL_JANUARY, /\bblock ‸\(/),
    spelling("fn&(T)", ONLY_2012, /\bfn ‸& \(/),
    spelling("|T|", ONLY_2014, /(:|->) ‸\|/),
  ],
  [spelling("do f |x| {…}", ONLY_JULY, /‸do \w|\bdo ‸\w/)],
  [spelling("do {…} while", UNTIL_JANUARY, /‸?do \{|‸do$/)],
  [
    spelling("for x in v", UNTIL_JANUARY, /^for .*‸(in|:) /),
    spelling("for v.each |x|", ONLY_JULY, /^for .*‸[.(|]/),
    spelling("for x in v.iter()", ONLY_2014),
  ],
  [spelling("{|x| …}", UNTIL_JANUARY, /‸\{ \|/), spelling("|x| …", SINCE_JULY, /([=(,]|^) ?‸\|/)],
  [spelling("while true", UNTIL_JANUARY), spelling("loop", SINCE_JULY, /\bloop ‸\{/)],
  [spelling("bind", UNTIL_JANUARY, /\bbind ‸\w/)],
  [spelling("be", UNTIL_JANUARY, /^(be ‸|‸be )\w/)],
  [spelling("#name(…)", UNTIL_JULY, /(# ‸\w+|‸# \w+) [([]/), spelling("name!(…)", ONLY_2014, /\w ‸! [\w([{]|^‸\w+ !/)],
  [spelling("#[name];", UNTIL_JULY), spelling("#![name]", ONLY_2014, /‸?# ‸?! \[/)],
  [spelling("assert x", UNTIL_JULY, /^assert ‸/), spelling("assert!(x)", ONLY_2014)],
  [spelling("fail x", UNTIL_JULY, /\bfail ‸/), spelling("fail!(x)", ONLY_2014)],
  [spelling("log x", ONLY_2011, /^log(_err)? ‸/), spelling("log(level, x)", ONLY_2012)],
  [spelling("copy x", UNTIL_JULY, /[=(,] copy ‸\w/), spelling("x.clone()", ONLY_2014)],
  [spelling("<copy T>", ONLY_2011, /< (copy|send) ‸\w/), spelling("<T: copy>", ONLY_2012, /< \w+ ‸:/)],
  [spelling("a ? b : c", UNTIL_JANUARY, /‸\?/), spelling("if a { b } else { c }", SINCE_JULY)],
  [spelling("a <- b", UNTIL_JULY, /‸<- /), spelling("a = b", ONLY_2014)],
  [spelling("a <-> b", UNTIL_JULY, /‸<-> /), spelling("mem::swap(&mut a, &mut b)", ONLY_2014)],
  [spelling(">>>", UNTIL_JANUARY, /‸>>>/), spelling(">>", SINCE_JULY)],
  [spelling("a to b", UNTIL_JULY, /‸to /), spelling("a..b", ONLY_2014, /‸\.\. \d/)],
  [spelling("none.", UNTIL_JANUARY, /\w ‸\. [{|,)]/), spelling("none", SINCE_JANUARY, /^\w+ (:: \w+ )+‸\{/)],
  [spelling("pattern {…}", UNTIL_JULY), spelling("pattern => …", SINCE_JULY, /‸=>/)],
  [spelling("&r.T", ONLY_JULY, /& \w+ ‸\. \w/), spelling("&'r T", ONLY_2014, /‸'\w|‸& '\w/)],
  [spelling("&x", SINCE_JULY, /‸& /)],
  [spelling("box x", ONLY_2014, /[=(,] box ‸\w/), spelling("~x", UNTIL_JULY)],
  [
    spelling("fn@[copy x]()", ONLY_JANUARY, /\bfn . ‸\[/),
    spelling("fn@(copy x)", ONLY_JULY, /\bfn . \( (copy|move) ‸/),
  ],
  [spelling("let a = 1, b = 2;", UNTIL_JULY, /^let .*‸, \w+ [=:;,]/), spelling("let (a, b) = (1, 2);", ONLY_2014)],
  [
    spelling("{x: 1}", UNTIL_JULY, /\{ \w+ ‸:|[:=>] ‸\{ (mut(able)? )?\w+ :/),
    spelling("Name {x: 1}", ONLY_2014, /\w ‸\{ \w+ :/),
  ],
];

/** The keywords that another edition takes for names without a syntax error, as in `ret;` or `assert (x)`. */
export const NAME_LIKE_KEYWORDS = new Set("ret return cont continue fail assert log copy bind lambda proc".split(" "));
