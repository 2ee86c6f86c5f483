import { type CloseBracketConfig, closeBrackets, closeBracketsKeymap, insertBracket } from "@codemirror/autocomplete";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import { isWritingProse } from "./tokens.ts";

const BRACKETS = ["(", "[", "{"];
/** A bracket closes itself only before these, a space or the end of the line. */
const CLOSES_BEFORE = ")]}>,;:";
/** After these an operand must come, so a `<` opens an ideal. Anywhere else it compares. */
const BEFORE_AN_OPERAND = /(^|[=([{,+*:.])\s*$/;

/** An opening bracket brings its partner, typing that partner steps over it, and Backspace takes both. */
export const selfClosingBrackets: Extension = [
  closeBrackets(),
  Prec.high(keymap.of(closeBracketsKeymap)),
  EditorState.languageData.of((state, position) => [{ closeBrackets: bracketsAt(state, position) }]),
];

/** Puts text in the place of the selection as if it had been typed. */
export function typeText(view: EditorView, text: string): void {
  const { state } = view;
  if (state.readOnly) return;
  const plain = { ...state.replaceSelection(text), userEvent: "input.type", scrollIntoView: true };
  view.dispatch(insertBracket(state, text) ?? state.update(plain));
}

function bracketsAt(state: EditorState, position: number): CloseBracketConfig {
  if (isWritingProse(state, position)) return { brackets: [] };
  const before = state.sliceDoc(state.doc.lineAt(position).from, position);
  const isAtClosingAngle = state.sliceDoc(position, position + 1) === ">";
  const hasAngles = isAtClosingAngle || BEFORE_AN_OPERAND.test(before.slice(-80));
  return { brackets: hasAngles ? [...BRACKETS, "<"] : BRACKETS, before: CLOSES_BEFORE };
}
