import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, MatchDecorator } from "@codemirror/view";
import { operationNamed } from "../engine/site.ts";
import type { Span } from "../wire.ts";

export interface Problem extends Span {
  message: string;
}

/** Replaces the underlined errors. */
export const setProblems = StateEffect.define<Problem[]>();

const mark = (kind: string): Decoration => Decoration.mark({ class: `token-${kind}` });
const MARKS = { comment: mark("comment"), keyword: mark("keyword"), setting: mark("setting"), number: mark("number") };
const SETTING = /^(QQ|GF|RR|CC|lex|grlex|grevlex|elim|weights)$/;

const tokens = new MatchDecorator({
  regexp: /(#.*)|(\d+(?:\.\d+)?)|\p{L}[\p{L}\d_]*(?=(\s*\()?)/gu,
  decoration: ([word, comment, number, bracket]: RegExpExecArray): Decoration | null => {
    if (comment) return MARKS.comment;
    if (number) return MARKS.number;
    if (SETTING.test(word)) return MARKS.setting;
    return word === "ring" || (bracket && operationNamed(word)) ? MARKS.keyword : null;
  },
});

// The visible lines are coloured afresh on any update, since the table of operations arrives after the editor.
const colours = EditorView.decorations.of((view) => tokens.createDeco(view));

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

export const highlighting: Extension = [colours, underlines];
