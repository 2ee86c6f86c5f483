import { closeCompletion, completionStatus } from "@codemirror/autocomplete";
import { history, historyKeymap, redo, standardKeymap, undo } from "@codemirror/commands";
import { Compartment, EditorState, type Extension, type Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import { difference } from "../sheet/changes.ts";
import type { OperationHelp, Span } from "../wire.ts";
import { selfClosingBrackets, typeText } from "./brackets.ts";
import { completion } from "./completion.ts";
import { highlighting, type Problem, setProblems } from "./highlight.ts";
import { linkedLines, showLinked } from "./linked-lines.ts";
import { openCall } from "./open-call.ts";
import { isInProse, setTokens, type Token, tokens } from "./tokens.ts";

/** A keystroke may leave a line half typed. An edit, such as a paste or an undo, is whole. A control is not the editor. */
export type ChangeKind = "keystroke" | "edit" | "control";

export interface EditorListener {
  typed(source: string, kind: ChangeKind): void;
  /** The cursor has moved, by itself or with a change of the text. */
  moved(position: number, isTyping: boolean): void;
  /** The list of completions has opened or closed. */
  completing(isOpen: boolean): void;
  focused(hasFocus: boolean): void;
  /** The pointer is over the line that starts here, or over none. */
  pointed(position?: number): void;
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
  /** The statement whose lines are highlighted. */
  linked?: Span;
}

/** The cursor keeps clear of the row of keys and the result above it. */
const TOUCH_BAR_PX = 110;

/** A key gives at most a pair of brackets. */
const LONGEST_KEYSTROKE = 2;

/** CodeMirror, set up for sheets. */
export class Editor {
  readonly #view: EditorView;
  readonly #settings = new Compartment();
  #shown: EditorContent;
  #problems = "";
  #tokens?: Token[];

  constructor(parent: Element, content: EditorContent, listener: EditorListener) {
    this.#shown = content;
    const onUpdate = ({ docChanged, selectionSet, state, startState, transactions }: ViewUpdate): void => {
      if (docChanged) {
        this.#shown = { ...this.#shown, source: state.doc.toString() };
        this.#problems = "";
        listener.typed(this.#shown.source, kindOf(transactions));
      }
      if (selectionSet) listener.moved(state.selection.main.head, docChanged);
      // The list is pending, and still on show, between a keystroke and its new options.
      const status = completionStatus(state);
      if (status !== "pending" && status !== completionStatus(startState)) listener.completing(status === "active");
      if (selectionSet || state.field(tokens) !== startState.field(tokens)) listener.entered(openCall(state));
    };
    const extensions = [
      this.#settings.of(settings(content)),
      history(),
      completion,
      selfClosingBrackets,
      linkedLines(listener.pointed),
      highlighting,
      keymap.of([...standardKeymap, ...historyKeymap]),
      placeholder("Type a polynomial or an ideal, such as <x^2 - y, xy - 1>"),
      EditorView.lineWrapping,
      EditorView.scrollMargins.of(() => ({ bottom: matchMedia("(pointer: coarse)").matches ? TOUCH_BAR_PX : 0 })),
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      EditorView.domEventObservers({ focus: () => listener.focused(true), blur: () => listener.focused(false) }),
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
    showLinked(this.#view, content.linked);
    if (content.problems && JSON.stringify(content.problems) !== this.#problems) {
      this.#problems = JSON.stringify(content.problems);
      this.#view.dispatch({ effects: setProblems.of(content.problems) });
    }
  }

  insert(text: string): void {
    typeText(this.#view, text);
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

function kindOf(transactions: readonly Transaction[]): ChangeKind {
  const change = transactions.findLast(({ docChanged }) => docChanged);
  const isOneOf = (...events: string[]): boolean => events.some((event) => change?.isUserEvent(event));
  if (isOneOf("input.complete", "input.type.compose", "delete.backward", "delete.forward")) return "keystroke";
  if (!isOneOf("input", "delete", "move", "undo", "redo")) return "control";
  let inserted = "";
  change?.changes.iterChanges((_fromA, _toA, _fromB, _toB, text) => {
    inserted += text.toString();
  });
  return isOneOf("input", "delete") && inserted.trim().length <= LONGEST_KEYSTROKE ? "keystroke" : "edit";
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
  view.dispatch({ selection: { anchor: from, head: to } });
  typeText(view, data);
  return true;
}

function settings({ editable, firstLine }: EditorContent): Extension {
  return [EditorState.readOnly.of(!editable), lineNumbers({ formatNumber: (line) => String(line + firstLine - 1) })];
}
