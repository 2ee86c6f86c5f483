// Reading and rewriting the options of a statement that draws.
import { dialectLine, inOwnDialect, OWN_DIALECT } from "../../sheet/dialect.ts";
import type { Cell, Span } from "../../wire.ts";
import type { CardContext, Change } from "../context.ts";

/** The values of options by name, as text. One that is undefined is to be removed. */
export type Options = Record<string, string | undefined>;

/** The same with whole arguments, which may be spelt in any way: `x = -2..2`, `(x, -2, 2)` or `-2..2`. */
export type Spellings = Record<string, string | undefined>;

/** Among options, this key stands for the argument in a place, from 0. */
export const argumentKey = (place: number): string => `#${place}`;
const isArgumentKey = (key: string): boolean => key.startsWith("#");

/** Spells each option as `name = value`. */
export function spelt(options: Options): Spellings {
  const spelling = (name: string, value?: string): string | undefined =>
    isArgumentKey(name) ? value : value && `${name} = ${value}`;
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [name, spelling(name, value)]));
}

/** These options as they were typed. */
export function spellingsOf({ call }: Cell, source: string, names: string[]): Spellings {
  const typed = (name: string): string | undefined => {
    const span = call?.arguments.find(({ option }) => option === name)?.span;
    return span && source.slice(span.from, span.to);
  };
  return Object.fromEntries(names.map((name) => [name, typed(name)]));
}

/** The change that gives a call these options. A statement that is no call cannot be changed. */
export function withOptions({ call }: Cell, source: string, options: Spellings): Change | undefined {
  if (!call) return undefined;
  const typed = call.arguments.toSorted((a, b) => a.span.from - b.span.from);
  const parts: string[] = [];
  for (const [index, { span, option }] of typed.entries()) {
    if (option && Object.hasOwn(options, option)) continue;
    // The comma keeps the line breaks and comments around it.
    const gap = call.is_plain && index ? source.slice(typed[index - 1].span.to, span.from) : ", ";
    parts.push((parts.length ? gap : "") + (options[argumentKey(index)] ?? source.slice(span.from, span.to)));
  }
  for (const [name, added] of Object.entries(options)) {
    if (added && !isArgumentKey(name)) parts.push(parts.length ? `, ${added}` : added);
  }
  const insert = parts.join("");
  const operation = call.drawn_by ?? call.operation;
  const first = typed.at(0);
  const last = typed.at(-1);
  if (call.is_plain && operation === call.operation && first && last) {
    return { from: first.span.from, to: last.span.to, insert };
  }
  return { ...call.span, insert: `${operation}(${insert})` };
}

export function statementAfter({ span }: Cell, source: string, { from, to, insert }: Change): string {
  return source.slice(span.from, from) + insert + source.slice(to, span.to);
}

/** The sheet down to the changed statement, with the statements that cannot bear on it blanked out. */
export function sheetFor(cell: Cell, context: CardContext, change: Change): string {
  const { source, dialect } = context;
  let above = source.slice(0, cell.span.from);
  for (const earlier of context.cellsAbove()) {
    if (isIdle(earlier, dialect.name)) above = blanked(above, earlier.span);
  }
  // What showed the dialect may now be gone.
  const firstLine = dialect.isNamed ? "" : `${dialectLine(dialect.name)}\n`;
  return firstLine + above + statementAfter(cell, source, change);
}

/** A sheet that draws the equations of a plot with these options. It serves a statement that cannot be changed. */
export function sheetOfEquations({ value, ring }: Cell, options: Spellings): string | undefined {
  if (value?.type !== "plot" || !value.equations || !ring) return undefined;
  const ideals = value.equations.map((equations) => `<${equations.join(", ") || "0"}>`);
  const parts = [...ideals, ...Object.values(options).filter(Boolean)];
  return inOwnDialect(`ring ${ring.field}[${value.variables.join(",")}]\nplot(${parts.join(", ")})`);
}

/** Whether the statements below would have the same values without this one. */
function isIdle({ span, name, call, ring, error }: Cell, dialect: string): boolean {
  if (error) return error.out_of_time ?? false;
  // Other systems have a name for the last result, such as % or oo.
  if (dialect !== OWN_DIALECT) return false;
  // Without a ring line, any statement may be what makes a letter a variable.
  return !name && call?.span.from === span.from && ring?.declared_at !== undefined;
}

function blanked(text: string, { from, to }: Span): string {
  return text.slice(0, from) + text.slice(from, to).replace(/./g, " ") + text.slice(to);
}
