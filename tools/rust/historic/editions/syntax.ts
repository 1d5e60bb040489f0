import { HISTORIC_EDITIONS, type HistoricEdition } from "../../common/editions.ts";

/** The first and the last edition that had something. */
export type Period = readonly [HistoricEdition, HistoricEdition];

export function isInPeriod(edition: HistoricEdition, [first, last]: Period): boolean {
  const position = HISTORIC_EDITIONS.indexOf(edition);
  return HISTORIC_EDITIONS.indexOf(first) <= position && position <= HISTORIC_EDITIONS.indexOf(last);
}

export const ONLY_2011: Period = ["2011-11", "2011-11"];
export const UNTIL_JANUARY: Period = ["2011-11", "2012-01"];
export const UNTIL_JULY: Period = ["2011-11", "2012-07"];
export const ONLY_JANUARY: Period = ["2012-01", "2012-01"];
export const ONLY_2012: Period = ["2012-01", "2012-07"];
export const SINCE_JANUARY: Period = ["2012-01", "2014-05"];
export const ONLY_JULY: Period = ["2012-07", "2012-07"];
export const SINCE_JULY: Period = ["2012-07", "2014-05"];
export const ONLY_2014: Period = ["2014-05", "2014-05"];

/** The forms that only some editions have. */
const FORMS = {
  // Tokens
  /** `///` and `//!` are attributes, and a first line may start with `#!`. */
  docComments: SINCE_JULY,
  /** A doc comment nests like any other, and one more `/` or `*` makes it an ordinary comment. */
  regularDocComments: ONLY_2014,
  unicodeNames: SINCE_JANUARY,
  /** `1.max(2)` is a call, and not the float `1.` before a name. */
  methodsOnIntegers: SINCE_JANUARY,
  /** The suffix `f`, which is also what a float without one has. */
  machineFloats: UNTIL_JULY,
  octalLiterals: ONLY_2014,
  rawStrings: ONLY_2014,
  /** A number must fit 64 bits, and a character must be a Unicode scalar that is no bare quote, tab or line break. */
  checkedLiterals: ONLY_2014,
  /** A reserved word cannot name anything. Before, it could name a type, a module or a field. */
  strictKeywords: ONLY_2014,

  // Commas before a closing bracket
  trailingCommaInFields: SINCE_JANUARY,
  trailingCommaInLists: SINCE_JULY,
  trailingCommaInParentheses: ONLY_2014,

  // Types and generics
  /** `[T]` and `[1]` are owned vectors, and `mutable` or `const` can stand inside brackets and after `@` and `~`. */
  bareVectors: UNTIL_JULY,
  /** `~[T]`, `[T]/~` and `"text"/&`. */
  storageSuffixes: ONLY_JULY,
  borrowedPointers: SINCE_JULY,
  /** `&r.T`, and `name/&r`. */
  dottedRegions: ONLY_JULY,
  lifetimes: ONLY_2014,
  /** `[T, ..n]`, `[x, ..n]` and vector patterns. */
  arrays: ONLY_2014,
  records: UNTIL_JULY,
  objects: ONLY_2011,
  inferredTypes: ONLY_2014,
  /** `a::<T>::b`, and not only at a path's end. */
  argumentsOnSegments: ONLY_2014,
  /** `a.b::<T>`. */
  argumentsOnMembers: SINCE_JANUARY,
  /** `x as name::<T>`, since `<` could be a comparison. */
  colonsInCasts: UNTIL_JULY,
  /** `<copy T>`. */
  kindsBeforeParameters: ONLY_2011,
  /** `<T: copy send>`. Later bounds are traits, joined by `+`. */
  spacedBounds: ONLY_2012,
  constKind: ONLY_JULY,

  // Functions and closures
  /** Modes such as `&&x: T`. Later a parameter is a pattern. */
  argumentModes: UNTIL_JULY,
  /** `pure`, `unchecked`, `check`, `claim` and constraints. */
  typestate: UNTIL_JULY,
  /** `-> &T`, for a result that is part of an argument. */
  returnByReference: ONLY_2011,
  /** `lambda`, and `fn(…) {…}` for a function without an environment. */
  lambdas: ONLY_2011,
  blockKeyword: UNTIL_JANUARY,
  /** `fn@`, `fn~` and `fn&`, with `fn` for any of them. */
  closureSigils: ONLY_2012,
  /** `pure fn(T)` and `unsafe fn(T)` as types. */
  purityInTypes: ONLY_JULY,
  /** `|T| -> U` as a type, and `proc`. */
  procs: ONLY_2014,
  /** `{|x| …}`, which may follow a call. Later the bars come first. */
  bracedClosures: UNTIL_JANUARY,
  typedClosureParameters: SINCE_JANUARY,
  /** `fn@[copy a; move b]()`. */
  captureBrackets: ONLY_JANUARY,
  /** `fn@(copy a, move b)`. */
  captureParameters: ONLY_JULY,
  /** `do f |x| {…}` and `for f |x| {…}`. */
  closureSugar: ONLY_JULY,
  bind: UNTIL_JANUARY,
  tailCalls: UNTIL_JANUARY,

  // Expressions, patterns and statements
  /** `fail`, `assert`, `log`, `copy`, `<-` and `<->`. */
  builtInStatements: UNTIL_JULY,
  /** `log(level, x)`, in place of `log x` and `log_err x`. */
  logLevels: ONLY_2012,
  conditionalOperator: UNTIL_JANUARY,
  doWhile: UNTIL_JANUARY,
  loop: SINCE_JULY,
  /** `for x in v` over a vector or string. */
  vectorLoops: UNTIL_JANUARY,
  iteratorLoops: ONLY_2014,
  /** `box x`. */
  boxKeyword: ONLY_2014,
  /** `new(arena) x`. */
  placementNew: ONLY_JULY,
  /** Whether parentheses are part of the tree, so that `(a.b)()` differs from `a.b()`. */
  significantParentheses: ONLY_2014,
  /** `if`, `alt` and blocks are statements exactly when they have no result, wherever they stand. */
  statementsByValue: ONLY_2011,
  /** `.b` may follow a block that opens a statement. */
  fieldsOfBlocks: SINCE_JULY,
  /** `unsafe` in front of the body of a function, loop or arm. */
  qualifiedBodies: UNTIL_JULY,
  /** `let a = 1, b = 2;`. */
  severalLocals: UNTIL_JULY,
  /** `let &x = y;`. */
  referenceLocals: UNTIL_JANUARY,
  /** `let mut a, b;`. Later `mut` is part of a pattern, like `ref`. */
  mutableDeclarations: ONLY_JULY,
  bindingModes: ONLY_2014,
  /** `none.` in a pattern. */
  dottedVariants: UNTIL_JANUARY,
  /** `a::none` and `x @ pattern`. */
  undottedVariants: SINCE_JANUARY,
  /** `some(*)`, which became `Some(..)`. */
  starredVariants: ONLY_JULY,
  /** A pattern that starts with a literal or an operator is a constant expression. */
  expressionPatterns: ONLY_2012,
  /** `alt check`, and an optional `=>` before an arm's block. */
  checkedMatches: ONLY_JULY,
  /** `pattern => expression,`. */
  expressionArms: ONLY_2014,

  // Items
  resources: UNTIL_JANUARY,
  classes: ONLY_JULY,
  structs: ONLY_2014,
  /** `impl name of iface for T`, whose methods do not declare `self`. */
  namedImpls: ONLY_2012,
  /** `impl Trait for T`, with declared `self`, default methods and supertraits. */
  traitImpls: ONLY_2014,
  /** Methods have attributes and a purity. */
  qualifiedMethods: SINCE_JULY,
  /** `fn +(…)`. */
  operatorMethods: ONLY_JULY,
  semicolonsAfterVariants: UNTIL_JANUARY,
  /** Also `a = 1`. */
  commasAfterVariants: SINCE_JANUARY,
  /** Variants may have attributes, and need their commas. */
  regularVariants: SINCE_JULY,
  /** `enum id = int;`. */
  newtypeEnums: UNTIL_JULY,
  inlineKeyword: UNTIL_JANUARY,
  /** `native mod name {…}`. Later the block has an ABI in place of a name. */
  foreignModules: UNTIL_JULY,
  foreignTypes: UNTIL_JANUARY,
  pureForeignFunctions: ONLY_2012,
  /** `extern fn name() {…}`. */
  externFunctions: SINCE_JULY,
  /** `pub` and `priv` are read, and mean nothing yet. */
  idleVisibility: ONLY_JULY,
  visibility: ONLY_2014,
  /** `use std;` and `export`. */
  exportLists: UNTIL_JULY,
  /** `import a, b;` and `export a::*;`. */
  viewPathLists: ONLY_JULY,
  importsInBlocks: SINCE_JANUARY,
  attributesInFunctions: SINCE_JANUARY,
  attributesOnImports: SINCE_JULY,
  /** `#![name]`. A value must then be a string. */
  bangAttributes: ONLY_2014,

  // Expansion
  poundMacros: UNTIL_JULY,
  /** Braces after a `#` macro belong to it, as in `#ast{…}`. Other macros pass over them. */
  macroBodies: ONLY_JULY,
  autoSerialize: ONLY_JULY,
  bangMacros: ONLY_2014,
  /** `#[cfg]` needs all that it lists and knows `not`. It also removes imports, methods, fields, variants and arms. */
  compoundConditions: ONLY_2014,
  /** `#[test]` functions are left out of a program that is not built to run them. */
  strippedTests: SINCE_JANUARY,
  deriving: ONLY_2014,
  featureGates: ONLY_2014,
} satisfies Record<string, Period>;

type Form = keyof typeof FORMS;

/** The words that were renamed. */
interface Keywords {
  match: string;
  guard: string;
  range: string;
  return: string;
  continue: string;
  mutable: string;
  enum: string;
  static: string;
  import: string;
  foreign: string;
  trait: string | null;
}

export interface SyntaxRules {
  has: Record<Form, boolean>;
  keywords: Keywords;
  /** The words that cannot name a value. */
  reserved: ReadonlySet<string>;
  /** Words that have a meaning in some places, and are free elsewhere. */
  contextual: ReadonlySet<string>;
  /** How tightly each binary operator binds, `as` included. */
  precedence: ReadonlyMap<string, number>;
  /** What may follow a backslash, besides `x`, `u` and `U`. */
  escapes: { char: string; string: string };
  /** The macros that the compiler itself provides. */
  builtInMacros: ReadonlySet<string>;
  /** What `#[cfg]` finds, as `name` or `name=value`. The interpreter poses as 64-bit Linux. */
  configuration: ReadonlySet<string>;
  /** The library module that runs `#[test]` functions, and how it takes their list. */
  testHarness: { module: string; storage: "owned" | "borrowed" };
}

function words(...lines: string[]): Set<string> {
  return new Set(lines.join(" ").split(" "));
}

/** From the loosest level to the tightest. */
function precedence(...levels: string[]): Map<string, number> {
  return new Map(levels.flatMap((level, index) => level.split(" ").map((operator) => [operator, index + 1] as const)));
}

function formsOf(edition: HistoricEdition): Record<Form, boolean> {
  const entries = Object.entries(FORMS).map(([form, period]) => [form, isInPeriod(edition, period)]);
  return Object.fromEntries(entries) as Record<Form, boolean>;
}

const LOGIC_AND_COMPARISON = ["||", "&&", "== !=", "< <= > >="];
const EARLY_RESERVED = [
  "alt assert break check claim const cont copy do else export fail fn for if import let log mod pure ret type",
  "unsafe while",
];
const EARLY_MACROS = "fmt env macro concat_idents ident_to_str log_syntax";
const LOGGING_MACROS = "error warn info debug";
const TARGET = "target_os=linux target_arch=x86_64";

const NOVEMBER_2011: SyntaxRules = {
  has: formsOf("2011-11"),
  keywords: {
    match: "alt",
    guard: "when",
    range: "to",
    return: "ret",
    continue: "cont",
    mutable: "mutable",
    enum: "tag",
    static: "const",
    import: "import",
    foreign: "native",
    trait: null,
  },
  reserved: words(...EARLY_RESERVED, "be block lambda log_err native obj resource tag"),
  contextual: words("as bind in mutable self send to unchecked use when with"),
  precedence: precedence(...LOGIC_AND_COMPARISON, "as", "| ^", "&", "<< >> >>>", "+ -", "* / %"),
  escapes: { char: "nrt\\'", string: 'nrt\\"' },
  builtInMacros: words(EARLY_MACROS),
  configuration: words(TARGET, "target_libc=libc.so.6"),
  testHarness: { module: "harness", storage: "owned" },
};

const JANUARY_2012: SyntaxRules = {
  ...NOVEMBER_2011,
  has: formsOf("2012-01"),
  keywords: { ...NOVEMBER_2011.keywords, guard: "if", enum: "enum", trait: "iface" },
  reserved: words(...EARLY_RESERVED, "be block enum iface impl native resource sendfn"),
  contextual: words("as bind in move mutable of self send to unchecked use with"),
  builtInMacros: words(EARLY_MACROS, LOGGING_MACROS),
};

const JULY_2012: SyntaxRules = {
  ...JANUARY_2012,
  has: formsOf("2012-07"),
  keywords: { ...JANUARY_2012.keywords, mutable: "mut", foreign: "extern" },
  reserved: words(...EARLY_RESERVED, "class drop enum extern false iface impl loop mut new trait true unchecked"),
  contextual: words("as move of priv pub self send to use with"),
  precedence: precedence(...LOGIC_AND_COMPARISON, "|", "^", "&", "<< >>", "+ -", "as", "* / %"),
  escapes: { char: "nrt\\'\"", string: 'nrt\\"' },
  builtInMacros: words(EARLY_MACROS, LOGGING_MACROS, "ast line col file stringify include include_str include_bin mod"),
  configuration: words(TARGET, "target_libc=libc.so.6 unix target_family=unix"),
};

const MAY_2014: SyntaxRules = {
  has: formsOf("2014-05"),
  keywords: {
    ...JULY_2012.keywords,
    match: "match",
    range: "..",
    return: "return",
    continue: "continue",
    static: "static",
    import: "use",
    trait: "trait",
  },
  reserved: words(
    "as box break const continue crate else enum extern false fn for if impl in let loop match mod mut once proc pub",
    "ref return self static struct super trait true type unsafe use virtual while",
    "alignof be do offsetof priv pure sizeof typeof unsized yield",
  ),
  contextual: new Set(),
  precedence: precedence(...LOGIC_AND_COMPARISON, "|", "^", "&", "<< >>", "+ -", "* / %", "as"),
  escapes: { char: "nrt0\\'\"", string: "nrt0\\'\"" },
  builtInMacros: words(
    "format_args fmt env option_env bytes concat concat_idents log_syntax trace_macros cfg asm",
    "line col file stringify module_path include include_str include_bin",
    "quote_tokens quote_expr quote_ty quote_item quote_pat quote_stmt",
  ),
  configuration: words(TARGET, "unix target_family=unix target_endian=little target_word_size=64"),
  testHarness: { module: "test_harness", storage: "borrowed" },
};

export const SYNTAX_RULES: Record<HistoricEdition, SyntaxRules> = {
  "2011-11": NOVEMBER_2011,
  "2012-01": JANUARY_2012,
  "2012-07": JULY_2012,
  "2014-05": MAY_2014,
};
