import { closeCompletion } from "@codemirror/autocomplete";
import { history, historyKeymap, redo, standardKeymap, undo } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import { difference } from "../sheet/changes.ts";
import type { OperationHelp } from "../wire.ts";
import { completion, isInProse } from "./completion.ts";
import { highlighting, type Problem, setProblems } from "./highlight.ts";
import { openCall } from "./open-call.ts";
import { setTokens, type Token, tokens } from "./tokens.ts";

export interface EditorListener {
  typed(source: string): void;
  /** The visitor has moved the cursor, or typed. */
  moved(position: number): void;
  /** The cursor is among the arguments of this operation, or of none. */
  entered(call?: OperationHelp): void;
}

/** What the editor shows. */
export interface EditorContent {
  source: string;
  editable: boolean;
  firstLine: number;
  /** Absent until the engine has read `source`; the old ones then stay. */
  tokens?: Token[];
  /** Absent while they are being found; the old ones then stay. */
  problems?: Problem[];
}

/** The cursor keeps clear of the row of keys and the result above it. */
const TOUCH_BAR_PX = 110;

/** CodeMirror, set up for sheets. */
export class Editor {
  readonly #view: EditorView;
  readonly #settings = new Compartment();
  #shown: EditorContent;
  #problems = "";
  #tokens?: Token[];

  constructor(parent: Element, content: EditorContent, listener: EditorListener) {
    this.#shown = content;
    const onUpdate = ({ docChanged, selectionSet, state, startState }: ViewUpdate): void => {
      if (docChanged) {
        this.#shown = { ...this.#shown, source: state.doc.toString() };
        this.#problems = "";
        listener.typed(this.#shown.source);
      }
      if (selectionSet) listener.moved(state.selection.main.head);
      if (selectionSet || state.field(tokens) !== startState.field(tokens)) listener.entered(openCall(state));
    };
    const extensions = [
      this.#settings.of(settings(content)),
      history(),
      completion,
      highlighting,
      keymap.of([...standardKeymap, ...historyKeymap]),
      placeholder("Type a polynomial or an ideal, such as <x^2 - y, xy - 1>"),
      EditorView.lineWrapping,
      EditorView.scrollMargins.of(() => ({ bottom: matchMedia("(pointer: coarse)").matches ? TOUCH_BAR_PX : 0 })),
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      EditorView.contentAttributes.of({ "aria-label": "Sheet", tabindex: "0" }),
      EditorView.updateListener.of(onUpdate),
    ];
    this.#view = new EditorView({ parent, root: parent.getRootNode() as ShadowRoot, doc: content.source, extensions });
  }

  /** Catches up with changes made by controls, which can then be undone like typing. */
  show(content: EditorContent): void {
    const shown = this.#shown;
    this.#shown = content;
    if (content.source !== shown.source) this.#view.dispatch({ changes: difference(shown.source, content.source) });
    if (content.editable !== shown.editable || content.firstLine !== shown.firstLine) {
      this.#view.dispatch({ effects: this.#settings.reconfigure(settings(content)) });
    }
    if (content.tokens && content.tokens !== this.#tokens) {
      this.#tokens = content.tokens;
      this.#view.dispatch({ effects: setTokens.of(content.tokens) });
      const { state } = this.#view;
      if (isInProse(state, state.selection.main.head)) closeCompletion(this.#view);
    }
    if (content.problems && JSON.stringify(content.problems) !== this.#problems) {
      this.#problems = JSON.stringify(content.problems);
      this.#view.dispatch({ effects: setProblems.of(content.problems) });
    }
  }

  insert(text: string): void {
    this.#view.dispatch(this.#view.state.replaceSelection(text), { userEvent: "input", scrollIntoView: true });
    this.#view.focus();
  }

  focusAt(position: number): void {
    const anchor = Math.min(position, this.#view.state.doc.length);
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.#view.focus();
  }

  undo(backwards: boolean): void {
    (backwards ? undo : redo)(this.#view);
  }

  destroy(): void {
    this.#view.destroy();
  }
}

/** Left to itself Chromium keeps the colour of replaced text in an inline style, which the site's policy reports. */
function typeOverSelection({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || !data || !cancelable || view.state.readOnly) return false;
  // Only Chromium has a selection on a shadow root.
  const selection = (view.root as Partial<Document>).getSelection?.();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range || range.collapsed) return false;
  // The editor's selection may lag behind the browser's, but only it reaches lines that are not drawn.
  const { from, to } = view.state.selection.main.empty
    ? {
        from: view.posAtDOM(range.startContainer, range.startOffset),
        to: view.posAtDOM(range.endContainer, range.endOffset),
      }
    : view.state.selection.main;
  const insert = view.state.toText(data);
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    userEvent: "input.type",
    scrollIntoView: true,
  });
  return true;
}

function settings({ editable, firstLine }: EditorContent): Extension {
  return [EditorState.readOnly.of(!editable), lineNumbers({ formatNumber: (line) => String(line + firstLine - 1) })];
}
