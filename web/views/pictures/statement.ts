// Reading and rewriting the options of a statement that draws.
import type { Cell } from "../../wire.ts";
import type { CardContext, Change } from "../context.ts";

/** The text of options by name. One that is undefined is to be removed. */
export type Options = Record<string, string | undefined>;

const DRAWING = ["plot", "envelope", "evolute", "offset", "dual", "V"];

const PLAIN_OPTIONS = ["at", "view", "target", "direction"];

export const takesWindow = ({ call }: Cell): boolean => DRAWING.includes(call?.operation ?? "");

/** The arguments, each with the comma before it, and for an option its name and value. */
function argumentsOf({ call }: Cell, source: string): { text: string; name?: string; value: string }[] {
  return (call?.arguments ?? []).map(({ span, name }, i, all) => {
    const own = source.slice(span.from, span.to);
    // `y = x^2` is an equation, and `y = 0..1` an option.
    const isOption = PLAIN_OPTIONS.includes(name ?? "") || /\.\.|[‥…]/.test(own);
    const gap = i ? source.slice(all[i - 1].span.to, span.from) : "";
    const text = (gap.includes(",") ? gap : ", ") + own;
    return { text, name: isOption ? name : undefined, value: own.slice(own.indexOf("=") + 1).trim() };
  });
}

export function optionsOf(cell: Cell, source: string, names: string[]): Options {
  const given = argumentsOf(cell, source);
  return Object.fromEntries(names.map((wanted) => [wanted, given.find(({ name }) => name === wanted)?.value]));
}

/** The change that gives a call these options. */
export function withOptions(cell: Cell, source: string, options: Options): Change {
  const spans = (cell.call?.arguments ?? []).map(({ span }) => span);
  const kept = argumentsOf(cell, source).filter(({ name }) => !name || !Object.hasOwn(options, name));
  const added = Object.entries(options).flatMap(([name, value]) => (value ? `, ${name} = ${value}` : []));
  const insert = [...kept.map(({ text }) => text), ...added].join("").replace(/^\s*,\s*/, "");
  const change = { from: spans[0].from, to: spans[spans.length - 1].to, insert };
  const operation = cell.call?.operation;
  const opening = source.slice(cell.span.from, change.from);
  // `I.plot()` becomes `plot(I, ...)`.
  if (source[spans[0].to] === ".") return { ...cell.span, insert: `${opening}${operation}(${insert})` };
  if (operation !== "V") return change;
  return { ...change, from: cell.span.from, insert: opening.replace(/\w+(?=\s*\(\s*$)/, "plot") + insert };
}

export function statementAfter({ span }: Cell, source: string, { from, to, insert }: Change): string {
  return source.slice(span.from, from) + insert + source.slice(to, span.to);
}

/** The sheet down to the changed statement, with the statements that cannot bear on it blanked out. */
export function sheetFor(cell: Cell, context: CardContext, change: Change): string {
  let above = context.source.slice(0, cell.span.from);
  for (const { span, name, value, ring, error } of context.cellsAbove()) {
    // Without a ring line, any statement may be what makes a letter a variable.
    const isIdle = error ? error.out_of_time : !name && value?.type !== "ring" && ring?.declared_at;
    const blank = above.slice(span.from, span.to).replace(/./g, " ");
    if (isIdle) above = above.slice(0, span.from) + blank + above.slice(span.to);
  }
  return above + statementAfter(cell, context.source, change);
}
