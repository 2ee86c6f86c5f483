// The engine's tokens, kept in place while the text is edited.
import { type EditorState, StateEffect, StateField, type Transaction } from "@codemirror/state";
import type { Outline } from "../wire.ts";

export type Token = Outline["tokens"][number];

/** Replaces the tokens by those of the text as it now is. */
export const setTokens = StateEffect.define<Token[]>();

/** The tokens in the order of the text. What was typed since the engine last read it has none. */
export const tokens = StateField.define<Token[]>({
  create: () => [],
  update(old, transaction): Token[] {
    for (const effect of transaction.effects) if (effect.is(setTokens)) return effect.value;
    return transaction.docChanged ? old.flatMap((token) => moved(token, transaction) ?? []) : old;
  },
});

function moved({ kind, span }: Token, { changes, newDoc }: Transaction): Token | undefined {
  const from = changes.mapPos(span.from, 1);
  const oldEnd = changes.mapPos(span.to, -1);
  if (from >= oldEnd) return undefined;
  // What is typed at the end of a comment joins it, as far as the end of the line.
  const to = kind === "comment" ? Math.min(changes.mapPos(span.to, 1), newDoc.lineAt(oldEnd).to) : oldEnd;
  return { kind, span: { from, to } };
}

/** The tokens that overlap or touch a stretch of the text. */
export function tokensBetween(state: EditorState, from: number, to: number): Token[] {
  return state.field(tokens).filter(({ span }) => span.from <= to && from <= span.to);
}

/** Whether a token holds words of the writer's own, and no mathematics. */
export function isProse({ kind }: Token): boolean {
  return kind === "comment" || kind === "text";
}

/** Whether the character before a place belongs to a comment or to quoted text. */
export function isInProse(state: EditorState, position: number): boolean {
  return tokensBetween(state, position, position).some((token) => isProse(token) && token.span.from < position);
}

/** The same, but also for a comment that has only just been begun, and so has no token yet. */
export function isWritingProse(state: EditorState, position: number): boolean {
  const before = state.sliceDoc(state.doc.lineAt(position).from, position);
  return before.trimStart().startsWith("#") || isInProse(state, position);
}
