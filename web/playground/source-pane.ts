import { html, type LitElement, nothing, type TemplateResult } from "lit";
import type { Editor, EditorListener } from "../editor/editor.ts";
import type { SheetModel } from "../sheet/model.ts";
import { keyRow } from "../views/keys.ts";
import type { OperationHelp, RingInfo } from "../wire.ts";
import type { Attention } from "./attention.ts";
import { dialectMenu } from "./dialect-menu.ts";
import { editorContent } from "./editor-content.ts";
import { EditorLoader } from "./editor-loader.ts";
import { peek } from "./peek.ts";
import { cardOf, entryNear, entryOfCard, entryOnLine } from "./places.ts";
import { ringControls } from "./ring-controls.ts";
import type { Typing } from "./typing.ts";

/** What the pane shares with the results. */
export interface Surroundings {
  host: LitElement;
  typing: Typing;
  attention: Attention;
  /** The cursor has moved to this place. */
  moved(position: number): void;
}

/** The text of one sheet: its editor, the controls above that, and the help and keys below. */
export class SourcePane {
  cursor = 0;
  hasFocus = false;
  /** On a narrow page the pane is a strip below the results until it is used. */
  isUnfolded: boolean;
  /** The operation among whose arguments the cursor is. */
  #call?: OperationHelp;
  #editor?: Editor;
  readonly #redraw = (): void => this.around.host.requestUpdate();
  readonly #loader = new EditorLoader(this.#redraw);

  constructor(
    private readonly model: SheetModel,
    private readonly around: Surroundings,
  ) {
    this.isUnfolded = !model.source.trim();
  }

  view(): TemplateResult {
    const { model } = this;
    const { editable } = model;
    const { failure } = this.#loader;
    const ring = editable ? this.#ringAtCursor() : undefined;
    const keys = ["^", ...(ring?.variables.slice(0, 4) ?? []), ..."()[]<>+-,=/"];
    const unfold = editable ? "Edit the sheet" : "Show the sheet";
    return html`
      <div class="ring-controls row" ?hidden=${!editable}>
        ${ring?.variables.length && model.canDeclareRing ? ringControls(model, ring) : nothing}
        ${editable ? dialectMenu(model) : nothing}
      </div>
      <button class="fold" aria-expanded=${this.isUnfolded} @click=${this.#toggleFold}>${this.isUnfolded ? "Done" : unfold}</button>
      <div class="editor" ?hidden=${!this.#editor}></div>
      <pre class="plain-source ${this.#editor ? "print-only" : ""}">${model.source}</pre>
      ${failure ? html`<p class="call-help error" role="alert">The editor could not be loaded (${failure}). Reload the page.</p>` : nothing}
      ${this.#call ? html`<p class="call-help muted"><code>${this.#call.signature}</code> ${this.#call.help}</p>` : nothing}
      <div class="touch-bar" ?hidden=${!editable}>
        ${peek(entryNear(model, this.cursor), this.around.typing, this.#goToCard)}
        ${keyRow(keys, (text) => this.#editor?.insert(text))}
      </div>
    `;
  }

  /** Brings the editor up to date, once the view is drawn. */
  update(): void {
    const { host, typing, attention } = this.around;
    this.#loader.requestWhenDue(this.model);
    const { Editor } = this.#loader;
    if (!Editor) return;
    const content = editorContent(this.model, typing, attention.linked);
    if (!this.#editor) {
      this.#editor = new Editor(host.renderRoot.querySelector(".editor") as Element, content, this.#listener());
      this.#redraw();
    }
    this.#editor.show(content);
  }

  undo(backwards: boolean): void {
    this.#editor?.undo(backwards);
  }

  destroy(): void {
    this.#editor?.destroy();
  }

  /** Puts the cursor at a place that counts the prelude, as the engine's places do. */
  readonly showPlace = (position: number): void => this.#editor?.focusAt(position - this.model.prelude.length);

  readonly foldUnlessFocused = (): void => {
    if (!this.hasFocus) this.#setUnfolded(false);
  };

  #setUnfolded(isUnfolded: boolean): void {
    this.isUnfolded = isUnfolded;
    this.#redraw();
  }

  #ringAtCursor(): RingInfo | undefined {
    const entry = entryNear(this.model, this.cursor);
    const ring = entry && (entry.cell?.ring ?? this.around.typing.appearanceOf(entry).cell?.ring);
    return ring ?? this.model.entries.find(({ cell }) => cell?.ring)?.cell?.ring;
  }

  #listener(): EditorListener {
    const { model } = this;
    const { typing, attention } = this.around;
    return {
      typed: (source, kind) => {
        model.type(source);
        if (kind === "keystroke") typing.keystroke();
        if (kind === "edit") typing.stop();
      },
      moved: (position, isTyping) => {
        const hasLeft = entryOnLine(model, position) !== entryOnLine(model, this.cursor);
        if (hasLeft && !isTyping) typing.stop();
        this.cursor = position;
        attention.followCursor();
        this.around.moved(position);
        this.#redraw();
      },
      entered: (call) => {
        this.#call = call;
        this.#redraw();
      },
      completing: (isOpen) => {
        typing.isCompleting = isOpen;
        this.#redraw();
      },
      focused: (hasFocus) => {
        this.hasFocus = hasFocus;
        if (hasFocus) this.#setUnfolded(true);
        else typing.stop();
      },
      pointed: (position) => attention.point(position === undefined ? undefined : entryOnLine(model, position)),
    };
  }

  /** A phone puts its keyboard away when the focus leaves the editor. */
  readonly #goToCard = (): void => {
    const root = this.around.host.renderRoot;
    const card = cardOf(root, entryNear(this.model, this.cursor)) ?? root.querySelector<HTMLElement>(".results");
    card?.focus({ preventScroll: true });
    this.#setUnfolded(false);
    requestAnimationFrame(() => card?.scrollIntoView({ block: "start" }));
  };

  /** The editor unfolds at the statement of the first card in view. */
  readonly #toggleFold = ({ target }: Event): void => {
    // Safari gives a button no focus, so its keyboard would stay.
    (target as HTMLElement).focus({ preventScroll: true });
    this.#setUnfolded(!this.isUnfolded);
    if (!this.isUnfolded) return;
    const cards = [...this.around.host.renderRoot.querySelectorAll(".card[data-line]")];
    const inView = cards.find((card) => card.getBoundingClientRect().bottom > innerHeight / 4);
    this.showPlace(entryOfCard(inView)?.extent.to ?? this.model.prelude.length);
  };
}
