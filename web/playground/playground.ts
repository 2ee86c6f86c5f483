import { type CSSResultGroup, html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import editorRules from "../editor/editor.css";
import type { Editor, EditorContent } from "../editor/editor.ts";
import type { Problem } from "../editor/highlight.ts";
import type { Entry } from "../sheet/entries.ts";
import { SheetModel } from "../sheet/model.ts";
import { type Settings, USUAL_SETTINGS } from "../sheet/settings.ts";
import { freshState, type SheetState } from "../sheet/state.ts";
import { sharedStyles } from "../styles/shared.ts";
import theme from "../styles/theme.css";
import { isDeclaration } from "../views/answer.ts";
import cardRules from "../views/card.css";
import { keyRow } from "../views/keys.ts";
import practiceRules from "../views/practice/practice.css";
import stepperRules from "../views/steppers/steppers.css";
import { define } from "../views/view.ts";
import type { OperationHelp, RingInfo } from "../wire.ts";
import { dialectMenu } from "./dialect-menu.ts";
import "./engine-progress.ts";
import { Markers } from "./markers.ts";
import { Nearby } from "./nearby.ts";
import { peek } from "./peek.ts";
import rules from "./playground.css";
import { results } from "./results.ts";
import { ringControls } from "./ring-controls.ts";

const EDITOR_WAIT_MS = 500;

const PRINTING = ["beforeprint", "afterprint"];

/**
 * The editor and the results: two panes when wide, stacked when narrow. The page and the widget both hold one.
 * It sends `source-change` and `steps-change` as its state changes, and `settled` when the results have caught up.
 */
export class Playground extends LitElement {
  static override styles: CSSResultGroup = [
    sharedStyles,
    ...[theme, rules, editorRules, cardRules, stepperRules, practiceRules].map((text) => unsafeCSS(text)),
  ];

  @property({ attribute: false }) settings: Settings = USUAL_SETTINGS;
  /** Lines, each with its end, whose definitions the sheet may use. */
  @property({ attribute: false }) prelude = "";

  @state() private cursor = 0;
  @state() private call?: OperationHelp;
  @state() private editorFailure?: string;
  #model: SheetModel = this.#modelOf(freshState(""));
  readonly #nearby = new Nearby(() => this.requestUpdate());
  readonly #markers = new Markers();
  #started?: SheetModel;
  #editor?: Editor;
  #editorModule?: typeof import("../editor/editor.ts") | "loading";
  #isEditorDue = false;
  /** The card to bring into view once it is drawn: that of the line being typed, or added. */
  #reveal?: number;

  get source(): string {
    return this.#model.source;
  }

  get state(): SheetState {
    return this.#model.state;
  }

  /** Whether every result is on show, with its pictures. */
  get isComplete(): boolean {
    return this.#model.settled && !this.renderRoot.querySelector(':not(:defined), [aria-busy="true"]');
  }

  /** Shows another sheet, with a history of its own. */
  load(state: SheetState): void {
    this.#model.suspend();
    this.#model = this.#modelOf(state);
    this.#editor?.destroy();
    this.#editor = undefined;
    this.cursor = 0;
    this.call = undefined;
    this.renderRoot?.querySelector(".results")?.scrollTo(0, 0);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of PRINTING) addEventListener(type, this.#nearby.followPrinting);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of PRINTING) removeEventListener(type, this.#nearby.followPrinting);
    this.#model.suspend();
    this.#started = undefined;
  }

  protected override willUpdate(): void {
    const model = this.#model;
    const editable = !this.settings.readonly;
    const mustEvaluate = this.#started !== model || model.editable !== editable;
    model.editable = editable;
    model.setPrelude(this.prelude);
    if (mustEvaluate && this.isConnected) {
      this.#started = model;
      model.evaluate();
    }
  }

  protected override render(): TemplateResult {
    const model = this.#model;
    const options = {
      nearby: this.#nearby,
      markers: this.#markers,
      settings: this.settings,
      showPlace: this.settings.resultsOnly ? undefined : this.#showPlace,
    };
    return html`<div class="panes ${this.settings.resultsOnly ? "" : "with-source"}" @keydown=${this.#undoFromResults}>
      <div class="source" ?hidden=${this.settings.resultsOnly}>${this.#sourcePane()}</div>
      <div class="results" role="group" aria-label="Results" tabindex=${this.classList.contains("fills-window") ? 0 : nothing} data-state=${model.settled ? "settled" : "working"}>
        <staircase-engine-progress></staircase-engine-progress>
        ${this.#status()}
        ${results(model, options)}
      </div>
    </div>`;
  }

  protected override updated(): void {
    if (!this.settings.resultsOnly) this.#updateEditor();
    this.#markers.sweep();
    this.#nearby.watch(this.renderRoot.querySelectorAll(".card[data-line]"));
    if (!this.#model.settled) return;
    if (this.#reveal !== undefined) this.#showCard(this.#reveal, "nearest");
    this.#reveal = undefined;
    this.dispatchEvent(new Event("settled"));
  }

  #sourcePane(): TemplateResult {
    const ring = this.settings.readonly ? undefined : this.#ringAtCursor();
    const keys = ["^", ...(ring?.variables.slice(0, 4) ?? []), ..."()[]<>+-,=/"];
    return html`
      <div class="ring-controls row" ?hidden=${this.settings.readonly}>
        ${ring?.variables.length && this.#model.canDeclareRing ? ringControls(this.#model, ring) : nothing}
        ${this.settings.readonly ? nothing : dialectMenu(this.#model)}
      </div>
      <div class="editor" ?hidden=${!this.#editor}></div>
      <pre class="plain-source ${this.#editor ? "print-only" : ""}">${this.source}</pre>
      ${this.editorFailure ? html`<p class="call-help error" role="alert">The editor could not be loaded (${this.editorFailure}). Reload the page.</p>` : nothing}
      ${this.call ? html`<p class="call-help muted"><code>${this.call.signature}</code> ${this.call.help}</p>` : nothing}
      <div class="touch-bar" ?hidden=${this.settings.readonly}>
        ${peek(this.#entryAt(this.cursor), () => this.#showCard(this.cursor, "start"))}
        ${keyRow(keys, (text) => this.#editor?.insert(text))}
      </div>
    `;
  }

  #status(): TemplateResult | typeof nothing {
    const { failure, entries, settled } = this.#model;
    if (failure) {
      return html`<div class="card" role="alert">
        <p class="error">The engine could not start: ${failure.message}. Your text is safe.</p>
        <button @click=${() => this.#model.evaluate()}>Try again</button>
      </div>`;
    }
    if (entries.length || this.#model.comments.length) return nothing;
    return html`<p class="empty muted">${settled ? "Results appear here as you type." : "Starting…"}</p>`;
  }

  #modelOf(state: SheetState): SheetModel {
    return new SheetModel(state, {
      redraw: () => this.requestUpdate(),
      changed: (what) => {
        if (what === "source") this.#nearby.narrow();
        this.dispatchEvent(new Event(`${what}-change`));
      },
      added: (position) => {
        this.#reveal = position - this.prelude.length;
      },
    });
  }

  #entryAt(position: number): Entry | undefined {
    const { entries, prelude } = this.#model;
    return entries.findLast(({ extent }) => extent.from <= position + prelude.length) ?? entries[0];
  }

  #ringAtCursor(): RingInfo | undefined {
    return this.#entryAt(this.cursor)?.cell?.ring ?? this.#model.entries.find(({ cell }) => cell?.ring)?.cell?.ring;
  }

  #stopWaitingForResult(): void {
    this.#isEditorDue = true;
    if (!this.#editorModule) this.requestUpdate();
  }

  #updateEditor(): void {
    if (!this.#editorModule) {
      // The engine has the connection to itself until the first result, unless that is slow to come.
      const { entries, settled } = this.#model;
      if (!(settled || this.#isEditorDue || entries.some(({ cell }) => cell && !isDeclaration(cell)))) {
        if (entries.length) setTimeout(() => this.#stopWaitingForResult(), EDITOR_WAIT_MS);
        return;
      }
      this.#editorModule = "loading";
      import("../editor/editor.ts").then(
        (module) => {
          this.#editorModule = module;
          this.requestUpdate();
        },
        (error: Error) => {
          this.editorFailure = error.message;
        },
      );
    }
    if (this.#editorModule === "loading") return;
    if (!this.#editor) {
      this.#editor = new this.#editorModule.Editor(
        this.renderRoot.querySelector(".editor") as Element,
        this.#content(),
        {
          typed: (source) => this.#model.type(source),
          moved: (position) => {
            this.cursor = position;
            if (this.#resultsScroll()) this.#reveal = position;
          },
          entered: (call) => {
            this.call = call;
          },
        },
      );
      this.requestUpdate();
    }
    this.#editor.show(this.#content());
  }

  #content(): EditorContent {
    const { source, editable, prelude, entries, settled, tokens } = this.#model;
    const problems = entries.flatMap(({ cell, fresh }): Problem[] => {
      if (!fresh || !cell?.error || cell.error.out_of_time) return [];
      const { span, message } = cell.error;
      return [{ from: span.from - prelude.length, to: span.to - prelude.length, message }];
    });
    const firstLine = prelude.split("\n").length;
    return { source, editable, firstLine, tokens, problems: settled || problems.length ? problems : undefined };
  }

  /** Whether the results have a pane of their own, so that showing a card leaves the editor in view. */
  #resultsScroll(): boolean {
    return getComputedStyle(this.renderRoot.querySelector(".results") as Element).overflowY === "auto";
  }

  #showCard(position: number, block: ScrollLogicalPosition): void {
    const card = this.renderRoot.querySelector(`.card[data-line="${this.#entryAt(position)?.statement.line}"]`);
    // A phone puts its keyboard away when the focus leaves the editor.
    if (block === "start") (card as HTMLElement | null)?.focus({ preventScroll: true });
    requestAnimationFrame(() => card?.scrollIntoView({ block }));
  }

  readonly #showPlace = (position: number): void => this.#editor?.focusAt(position - this.prelude.length);

  readonly #undoFromResults = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    this.#editor?.undo(!event.shiftKey);
  };
}

define("staircase-playground", Playground);
