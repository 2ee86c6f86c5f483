import type { Change } from "../views/context.ts";
import type { Span } from "../wire.ts";

/** The one smallest change that turns `before` into `after`. */
export function difference(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** Where a stretch of text is after a change. It takes in a change that touches it. */
export function follow(span: Span, { from, to, insert }: Change): Span {
  const growth = insert.length - (to - from);
  if (span.to < from) return span;
  if (span.from > to) return { from: span.from + growth, to: span.to + growth };
  return { from: Math.min(span.from, from), to: Math.max(span.to, to) + growth };
}

/** Where a change that has yet to be made is after another, unless that one has touched its place. */
export function followUntouched(pending: Change, change: Change): Change | undefined {
  const isTouched = change.from <= pending.to && pending.from <= change.to;
  return isTouched ? undefined : { ...pending, ...follow(pending, change) };
}

/** The text of `span`, with changes inside it made. */
export function rewritten(source: string, span: Span, changes: Change[]): string {
  let text = "";
  let at = span.from;
  for (const { from, to, insert } of [...changes].sort((a, b) => a.from - b.from)) {
    text += source.slice(at, from) + insert;
    at = to;
  }
  return text + source.slice(at, span.to);
}
