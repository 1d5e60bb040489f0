/** Writes one JavaScript function. Whatever has an effect is a statement, so statements are in evaluation order. */
import { type Span, visibleSpan } from "../../../common/span.ts";
import type { HelperName } from "../../runtime/helpers.ts";
import type { Type } from "../../types/type.ts";
import { isAtom, isUnchanging, NOTHING, stringCode } from "./literals.ts";
import { callMark, createRoutine, generatorMark } from "./routines.ts";
import { type Code, freshName, helperCall, type Routine, remember, type Unit } from "./unit.ts";

export interface Writer {
  unit: Unit;
  routine: Routine;
  lines: string[];
  /** Declared at the top of the function. */
  locals: string[];
  /** The numeric variables that have been assigned to, in order and with repeats. */
  assigned: { name: string; type: Type }[];
  /** While library code is being inlined: the call in the program that it stands for. */
  blamed: Span | null;
}

export function createWriter(unit: Unit, routine: Routine): Writer {
  return { unit, routine, lines: [], locals: [], assigned: [], blamed: null };
}

export function emit(writer: Writer, line: string): void {
  writer.lines.push(line);
}

/** Goes before all that has been written since there were `lineCount` lines, and leaves such counts valid. */
export function emitEarlier({ lines }: Writer, lineCount: number, line: string): void {
  lines[lineCount] = `${line}\n${lines[lineCount]}`;
}

/** Writes `head { … }`. */
export function emitNested(writer: Writer, head: string, writeBody: () => void): void {
  emit(writer, `${head} {`);
  writeBody();
  emit(writer, "}");
}

export function declareLocal(writer: Writer): string {
  const name = freshName(writer.unit, "v");
  writer.locals.push(name);
  return name;
}

export function temporary(writer: Writer, code: string): Code {
  const name = freshName(writer.unit, "t");
  emit(writer, `const ${name} = ${code};`);
  return name;
}

/** A temporary that the statements which follow assign to. */
export function resultVariable(writer: Writer): Code {
  const name = freshName(writer.unit, "t");
  emit(writer, `let ${name};`);
  return name;
}

/** Code that can be written several times, as long as nothing happens in between. */
export function reusable(writer: Writer, code: Code): Code {
  return isAtom(code) ? code : temporary(writer, code);
}

/** The value that the code has now, whatever happens later. */
export function snapshot(writer: Writer, code: Code): Code {
  return isUnchanging(code) ? code : temporary(writer, code);
}

/** The value that the code had when there were `lineCount` lines. It needs a temporary only if more have come since. */
function valueAsOf(writer: Writer, code: Code, lineCount: number): Code {
  if (lineCount === writer.lines.length || isUnchanging(code)) return code;
  const name = freshName(writer.unit, "t");
  emitEarlier(writer, lineCount, `const ${name} = ${code};`);
  return name;
}

/** Evaluates items so that what a later one does cannot change the value of an earlier one. */
export function inOrder<Item>(writer: Writer, items: Item[], evaluate: (item: Item, index: number) => Code): Code[] {
  const evaluated = items.map((item, index) => ({ code: evaluate(item, index), lineCount: writer.lines.length }));
  return evaluated.map(({ code, lineCount }) => valueAsOf(writer, code, lineCount));
}

/** The value that `code` has before `next` runs, and what `next` gives. */
export function evaluateBefore<Next>(writer: Writer, code: Code, next: () => Next): [Code, Next] {
  const lineCount = writer.lines.length;
  const result = next();
  return [valueAsOf(writer, code, lineCount), result];
}

/** The place in the program's own code that a failure here is blamed on, if that is known before the run. */
export function visibleSite({ blamed }: Writer, span: Span | null): Span | null {
  return span && !visibleSpan(span).file.isLibrary ? span : blamed;
}

/** The statement that tells the runtime where the program is. Library code leaves that as its caller set it. */
function siteStatement(writer: Writer, span: Span | null): string {
  const { sites } = writer.unit;
  const site = visibleSite(writer, span);
  if (!site) return "";
  if (sites.at(-1) !== site) sites.push(site);
  return `machine.site = ${sites.length - 1}; `;
}

/** Tells whether there was a site to write. */
export function emitSite(writer: Writer, span: Span | null): boolean {
  const statement = siteStatement(writer, span);
  if (statement) emit(writer, statement);
  return statement !== "";
}

/** A statement that calls a helper which may end the task or the program. */
export function locatedCall(writer: Writer, span: Span | null, name: HelperName, ...operands: Code[]): string {
  return `${siteStatement(writer, span)}${helperCall(writer.unit, name, "machine", ...operands)};`;
}

/** What cannot be done is an error only if the program gets there. */
export function emitUnsupported(writer: Writer, span: Span | null, feature: string): Code {
  emit(writer, locatedCall(writer, span, "decline", stringCode(feature)));
  return NOTHING;
}

export interface Call {
  target: Routine;
  /** The function, if the target is indirect. */
  callee?: Code;
  arguments: Code[];
  span: Span | null;
}

export function emitCall(writer: Writer, call: Call): Code {
  const { target } = call;
  target.callers.add(writer.routine);
  const hasSite = emitSite(writer, call.span);
  // The program's own code moves the site, and a later failure in the library must not be blamed on that.
  const outerSite = !hasSite && target.isOwn ? temporary(writer, "machine.site") : null;
  const result = temporary(writer, `${callMark(target)}(${call.callee ?? target.name}(${call.arguments.join(", ")}))`);
  if (outerSite) emit(writer, `machine.site = ${outerSite};`);
  return result;
}

export function functionText(writer: Writer, parameters: string[]): string {
  const { routine, locals, lines } = writer;
  const declared = locals.length > 0 ? `let ${locals.join(", ")};\n` : "";
  return `function${generatorMark(routine)} ${routine.name}(${parameters.join(", ")}) {\n${declared}${lines.join("\n")}\n}`;
}

/** A type key longer than this comes from runaway recursion. */
export const KEY_LIMIT = 20_000;

export const GROWING_TYPE = "a type grows without end, so the code for it can never be completed";

/** A function that the emitter makes up, written once per key. `writeBody` gives the result. */
export function generatedRoutine(
  unit: Unit,
  key: string,
  parameters: string[],
  writeBody: (writer: Writer) => Code,
): Routine {
  return remember(unit.routinesByKey, key, () => {
    const routine = createRoutine(unit, false);
    unit.pending.push(() => {
      const writer = createWriter(unit, routine);
      if (key.length > KEY_LIMIT) emit(writer, locatedCall(writer, null, "exceedLimit", stringCode(GROWING_TYPE)));
      else emit(writer, `return ${writeBody(writer)};`);
      unit.declarations.push(functionText(writer, parameters));
    });
    return routine;
  });
}
