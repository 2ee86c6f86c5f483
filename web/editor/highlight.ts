import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "../wire.ts";
import { type Token, tokens, tokensBetween } from "./tokens.ts";

export interface Problem extends Span {
  message: string;
}

/** Replaces the underlined errors. */
export const setProblems = StateEffect.define<Problem[]>();

const mark = (kind: string): Decoration => Decoration.mark({ class: `token-${kind}` });
const MARKS: Record<Token["kind"], Decoration> = {
  comment: mark("comment"),
  number: mark("number"),
  keyword: mark("keyword"),
  operation: mark("operation"),
  setting: mark("setting"),
  text: mark("text"),
};

/** Only the lines in view are coloured. */
const colours = EditorView.decorations.of(({ state, viewport }) => {
  const visible = tokensBetween(state, viewport.from, viewport.to);
  return Decoration.set(visible.map(({ kind, span }) => MARKS[kind].range(span.from, span.to)));
});

const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects, newDoc }): DecorationSet {
    const problems = effects.find((effect) => effect.is(setProblems))?.value as Problem[] | undefined;
    if (!problems) return marks.map(changes);
    const ranges = problems.flatMap(({ from, to, message }) => {
      // Something missing has no width: the character before it takes the line.
      const end = Math.min(to, newDoc.length);
      const start = Math.max(0, Math.min(from, end - 1));
      return start < end ? Decoration.mark({ class: "problem", attributes: { title: message } }).range(start, end) : [];
    });
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const highlighting: Extension = [tokens, colours, underlines];
