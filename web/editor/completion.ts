import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import { operations } from "../engine/site.ts";
import type { OperationHelp } from "../wire.ts";
import { typeText } from "./brackets.ts";
import { isWritingProse } from "./tokens.ts";

const RING: Completion = { label: "ring", detail: "Sets the field, variables and order.", apply: "ring QQ[x,y] lex" };
const ORDERS: Completion[] = [
  { label: "lex", detail: "Lexicographic order." },
  { label: "grlex", detail: "Total degree, then lex." },
  { label: "grevlex", detail: "Total degree, then reverse lex." },
  { label: "elim", displayLabel: "elim(k)", apply: applyCall, detail: "Eliminates the first k variables." },
  { label: "weights", displayLabel: "weights(2,3)", apply: applyCall, detail: "Weighted degree, then lex." },
];

export const completion: Extension = [
  autocompletion({ override: [complete], icons: false }),
  keymap.of([{ key: "Tab", run: acceptCompletion }]),
];

function complete(context: CompletionContext): CompletionResult | null {
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  const word = before.slice(-40).match(/[\p{L}_]*$/u)?.[0] ?? "";
  const lead = before.slice(0, before.length - word.length).trim();
  if (isWritingProse(context.state, context.pos)) return null;
  // A short run of letters in a formula is more likely a product, and Enter must then end the line.
  if (!context.explicit && word.length < (lead ? 3 : 2)) return null;
  const typed = word.toLowerCase();
  const options = /^ring\b/.test(lead)
    ? ORDERS.filter(({ label }) => lead.includes("]") && label.startsWith(typed) && label !== typed)
    : [
        ...(!lead && "ring".startsWith(typed) ? [RING] : []),
        ...operations.filter(({ name, aliases }) => [name, ...aliases].some((n) => n.startsWith(typed))).map(offer),
      ];
  return { from: context.pos - word.length, options, filter: false };
}

function offer({ name, signature, help }: OperationHelp): Completion {
  return { label: name, displayLabel: signature, detail: help, apply: applyCall };
}

/** Writes a name and opens its brackets, unless they are there already. */
function applyCall(view: EditorView, { label }: Completion, from: number, to: number): void {
  const hasBracket = view.state.sliceDoc(to, to + 1) === "(";
  const anchor = from + label.length + (hasBracket ? 1 : 0);
  view.dispatch({ changes: { from, to, insert: label }, selection: { anchor }, userEvent: "input.complete" });
  if (!hasBracket) typeText(view, "(");
}
