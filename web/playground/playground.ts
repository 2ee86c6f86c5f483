import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyValues,
  type TemplateResult,
  unsafeCSS,
} from "lit";
import { property, state } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import editorRules from "../editor/editor.css";
import type { Editor, EditorListener } from "../editor/editor.ts";
import type { Entry } from "../sheet/entries.ts";
import { SheetModel } from "../sheet/model.ts";
import { type Settings, USUAL_SETTINGS } from "../sheet/settings.ts";
import { freshState, type SheetState } from "../sheet/state.ts";
import { sharedStyles } from "../styles/shared.ts";
import theme from "../styles/theme.css";
import cardRules from "../views/card.css";
import { keyRow } from "../views/keys.ts";
import practiceRules from "../views/practice/practice.css";
import stepperRules from "../views/steppers/steppers.css";
import { define } from "../views/view.ts";
import type { OperationHelp, RingInfo } from "../wire.ts";
import { Attention } from "./attention.ts";
import { dialectMenu } from "./dialect-menu.ts";
import { editorContent } from "./editor-content.ts";
import { EditorLoader } from "./editor-loader.ts";
import "./engine-progress.ts";
import { Markers } from "./markers.ts";
import { Nearby } from "./nearby.ts";
import paneRules from "./panes.css";
import { peek } from "./peek.ts";
import { entryNear, entryOnLine } from "./places.ts";
import rules from "./playground.css";
import { presenterBar } from "./presenting/bar.ts";
import { Presenter } from "./presenting/presenter.ts";
import presentingRules from "./presenting/presenting.css";
import quietRules from "./quiet-cards.css";
import { type Item, itemsOf, results } from "./results.ts";
import { ringControls } from "./ring-controls.ts";
import { splitter, USUAL_SPLIT } from "./splitter.ts";
import { Typing } from "./typing.ts";

const PRINTING = ["beforeprint", "afterprint"];
const RULES = [
  theme,
  rules,
  paneRules,
  editorRules,
  cardRules,
  quietRules,
  stepperRules,
  practiceRules,
  presentingRules,
];

/**
 * The editor and the results: two panes when wide, stacked when narrow. The page and the widget both hold one.
 * It sends `source-change` and `steps-change` as its state changes, and `settled` when the results have caught up.
 * It sends `sheet-load` before it shows another sheet, and `split-change` and `theme-change` when those are chosen.
 * It sends `score` after each attempt at an exercise.
 */
export class Playground extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, ...RULES.map((text) => unsafeCSS(text))];

  @property({ attribute: false }) settings: Settings = USUAL_SETTINGS;
  /** Lines, each with its end, whose definitions the sheet may use. */
  @property({ attribute: false }) prelude = "";
  /** The editor's share of the width, in percent, where the panes are side by side. */
  @property({ attribute: false }) split: number = USUAL_SPLIT;

  @state() private cursor = 0;
  @state() private hasCursor = false;
  @state() private call?: OperationHelp;
  /** On a narrow page the editor is a strip below the results until it is used. */
  @state() private isUnfolded = false;
  readonly #redraw = (): void => this.requestUpdate();
  readonly #nearby = new Nearby(this.#redraw);
  readonly #attention = new Attention(this.#redraw);
  readonly #typing: Typing = new Typing(this.#redraw, (entry, position) => this.#model.move(entry, position));
  readonly #editorLoader = new EditorLoader(this.#redraw);
  readonly #presenter: Presenter = new Presenter(this);
  readonly #markers = new Markers();
  #model: SheetModel = this.#modelOf(freshState(""));
  #started?: SheetModel;
  #items: Item[] = [];
  #editor?: Editor;
  /** The card to bring into view once it is drawn: that of the line being typed, or added. */
  #reveal?: number;

  get source(): string {
    return this.#model.source;
  }

  get state(): SheetState {
    return this.#model.state;
  }

  /** The share of the exercises and practice runs done right without a shown answer, if there are any. */
  get score(): number | undefined {
    return this.#model.score;
  }

  /** Whether every result is on show, with its pictures. */
  get isComplete(): boolean {
    return this.#model.settled && !this.renderRoot.querySelector(':not(:defined), [aria-busy="true"]');
  }

  /** Whether one card covers the window, in a presentation or enlarged. The keys are then the playground's. */
  get isPresenting(): boolean {
    return this.#presenter.mode !== undefined;
  }

  /** Shows one card at a time. Called during a click, it also asks for the whole screen. */
  present(): void {
    this.#presenter.present();
  }

  /** Shows another sheet, with a history of its own. */
  load(state: SheetState): void {
    this.dispatchEvent(new Event("sheet-load"));
    this.#model.suspend();
    this.#model = this.#modelOf(state);
    this.#editor?.destroy();
    this.#editor = undefined;
    this.#typing.stop();
    this.#typing.isCompleting = false;
    this.#presenter.rewind();
    this.cursor = 0;
    this.hasCursor = false;
    this.call = undefined;
    this.isUnfolded = !state.source.trim();
    this.renderRoot?.querySelector(".results")?.scrollTo(0, 0);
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

  protected override willUpdate(changed: PropertyValues<this>): void {
    const model = this.#model;
    const editable = !this.settings.readonly;
    const isNewSheet = this.#started !== model;
    const mustEvaluate = isNewSheet || model.editable !== editable;
    model.editable = editable;
    model.settings = this.settings;
    model.setPrelude(this.prelude);
    if (mustEvaluate && this.isConnected) {
      this.#started = model;
      model.evaluate();
    }
    const isNewSetting = changed.has("settings") && changed.get("settings")?.present !== this.settings.present;
    if (this.isConnected && (isNewSheet || isNewSetting)) this.#presenter.followSetting(this.settings.present);
    const atCursor = entryOnLine(model, this.cursor);
    this.#attention.atCursor = this.hasCursor ? atCursor : undefined;
    this.#items = itemsOf(this.#typing.follow(model.entries, atCursor), model.comments);
    this.#presenter.follow(this.#items);
  }

  protected override render(): TemplateResult {
    const { resultsOnly } = this.settings;
    const presenter = this.#presenter;
    const classes = { "with-source": !resultsOnly, unfolded: this.isUnfolded, covered: this.isPresenting };
    return html`<div class="panes ${classMap(classes)}" .style=${`--split: ${this.split}%`} @keydown=${this.#undoFromResults}>
      <div class="source" ?hidden=${resultsOnly}>${this.#sourcePane()}</div>
      ${resultsOnly ? nothing : splitter(this.split, this.#setSplit)}
      <div class="stage ${presenter.mode ? `whole-screen ${presenter.mode}` : ""}" data-theme=${presenter.theme ?? nothing}>
        ${this.#resultsPane()}
        ${presenter.mode ? presenterBar(presenter) : nothing}
      </div>
    </div>`;
  }

  protected override updated(): void {
    if (!this.settings.resultsOnly) this.#updateEditor();
    this.#markers.sweep();
    this.#nearby.watch(this.renderRoot.querySelectorAll(".card[data-line]"));
    if (!this.#model.settled) return;
    if (this.#reveal !== undefined) this.#revealCard(entryNear(this.#model, this.#reveal));
    this.#reveal = undefined;
    this.dispatchEvent(new Event("settled"));
  }

  get #fillsWindow(): boolean {
    return this.classList.contains("fills-window");
  }

  #sourcePane(): TemplateResult {
    const model = this.#model;
    const { readonly } = this.settings;
    const { failure } = this.#editorLoader;
    const ring = readonly ? undefined : this.#ringAtCursor();
    const keys = ["^", ...(ring?.variables.slice(0, 4) ?? []), ..."()[]<>+-,=/"];
    const atCursor = entryNear(model, this.cursor);
    return html`
      <div class="ring-controls row" ?hidden=${readonly}>
        ${ring?.variables.length && model.canDeclareRing ? ringControls(model, ring) : nothing}
        ${readonly ? nothing : dialectMenu(model)}
      </div>
      <button class="fold" aria-expanded=${this.isUnfolded} @click=${this.#toggleFold}>${this.#foldLabel()}</button>
      <div class="editor" ?hidden=${!this.#editor}></div>
      <pre class="plain-source ${this.#editor ? "print-only" : ""}">${this.source}</pre>
      ${failure ? html`<p class="call-help error" role="alert">The editor could not be loaded (${failure}). Reload the page.</p>` : nothing}
      ${this.call ? html`<p class="call-help muted"><code>${this.call.signature}</code> ${this.call.help}</p>` : nothing}
      <div class="touch-bar" ?hidden=${readonly}>
        ${peek(atCursor, this.#typing, () => this.#goToCard(atCursor))}
        ${keyRow(keys, (text) => this.#editor?.insert(text))}
      </div>
    `;
  }

  #foldLabel(): string {
    if (this.isUnfolded) return "Done";
    return this.settings.readonly ? "Show the sheet" : "Edit the sheet";
  }

  #resultsPane(): TemplateResult {
    const model = this.#model;
    const options = {
      settings: this.settings,
      nearby: this.#nearby,
      typing: this.#typing,
      attention: this.#attention,
      presenter: this.#presenter,
      showPlace: this.settings.resultsOnly || this.isPresenting ? undefined : this.#showPlace,
    };
    const isSettled = model.settled && !this.#typing.isWithholding;
    const scrolls = this.#fillsWindow || this.isPresenting;
    return html`<div class="results" role="group" aria-label="Results" tabindex=${scrolls ? 0 : nothing}
      data-state=${isSettled ? "settled" : "working"}
      @focusin=${this.#attention.followFocus} @focusout=${this.#attention.followFocus} @click=${this.#fold}>
      <staircase-engine-progress></staircase-engine-progress>
      ${this.#status()}
      ${results(model, this.#items, this.#markers, options)}
    </div>`;
  }

  #status(): TemplateResult | typeof nothing {
    const { failure, settled } = this.#model;
    if (failure) {
      return html`<div class="card" role="alert">
        <p class="error">The engine could not start: ${failure.message}. Your text is safe.</p>
        <button @click=${() => this.#model.evaluate()}>Try again</button>
      </div>`;
    }
    if (this.#items.length) return nothing;
    return html`<p class="empty muted">${settled ? "Results appear here as you type." : "Starting…"}</p>`;
  }

  #modelOf(state: SheetState): SheetModel {
    return new SheetModel(state, {
      redraw: this.#redraw,
      changed: (what) => {
        if (what === "source") this.#nearby.narrow();
        this.dispatchEvent(new Event(`${what}-change`));
      },
      scored: () => this.dispatchEvent(new Event("score")),
      added: (position) => {
        this.#reveal = position - this.prelude.length;
      },
    });
  }

  #ringAtCursor(): RingInfo | undefined {
    const entry = entryNear(this.#model, this.cursor);
    const ring = entry && (entry.cell?.ring ?? this.#typing.appearanceOf(entry).cell?.ring);
    return ring ?? this.#model.entries.find(({ cell }) => cell?.ring)?.cell?.ring;
  }

  #updateEditor(): void {
    this.#editorLoader.requestWhenDue(this.#model);
    const { Editor } = this.#editorLoader;
    if (!Editor) return;
    const content = editorContent(this.#model, this.#typing, this.#attention.linked);
    if (!this.#editor) {
      this.#editor = new Editor(this.renderRoot.querySelector(".editor") as Element, content, this.#editorListener());
      this.requestUpdate();
    }
    this.#editor.show(content);
  }

  #editorListener(): EditorListener {
    return {
      typed: (source, kind) => {
        this.#model.type(source);
        if (kind === "keystroke") this.#typing.keystroke();
        if (kind === "edit") this.#typing.stop();
      },
      moved: (position, isTyping) => {
        const hasLeft = entryOnLine(this.#model, position) !== entryOnLine(this.#model, this.cursor);
        if (hasLeft && !isTyping) this.#typing.stop();
        this.cursor = position;
        this.#attention.followCursor();
        // In a widget, showing the card could push the editor out of view.
        if (this.#fillsWindow) this.#reveal = position;
      },
      entered: (call) => {
        this.call = call;
      },
      completing: (isOpen) => {
        this.#typing.isCompleting = isOpen;
        this.requestUpdate();
      },
      focused: (hasFocus) => {
        this.hasCursor = hasFocus;
        if (hasFocus) this.isUnfolded = true;
        else this.#typing.stop();
      },
      pointed: (position) =>
        this.#attention.point(position === undefined ? undefined : entryOnLine(this.#model, position)),
    };
  }

  #cardOf(entry: Entry | undefined): HTMLElement | null {
    return this.renderRoot.querySelector(`.card[data-line="${entry?.statement.line}"]`);
  }

  #revealCard(entry: Entry | undefined): void {
    const source = this.renderRoot.querySelector(".source") as Element;
    // An editor that is unfolded over the results leaves only the top of them in view.
    const isCovered = this.isUnfolded && getComputedStyle(source).position === "sticky";
    requestAnimationFrame(() => this.#cardOf(entry)?.scrollIntoView({ block: isCovered ? "start" : "nearest" }));
  }

  /** A phone puts its keyboard away when the focus leaves the editor. */
  #goToCard(entry: Entry | undefined): void {
    this.isUnfolded = false;
    const card = this.#cardOf(entry) ?? this.renderRoot.querySelector<HTMLElement>(".results");
    card?.focus({ preventScroll: true });
    requestAnimationFrame(() => card?.scrollIntoView({ block: "start" }));
  }

  /** The editor unfolds at the statement of the first card in view. */
  readonly #toggleFold = (): void => {
    this.isUnfolded = !this.isUnfolded;
    if (!this.isUnfolded) {
      // Safari gives a button no focus, so the keyboard would stay.
      this.renderRoot.querySelector<HTMLElement>(".fold")?.focus({ preventScroll: true });
      return;
    }
    const cards = [...this.renderRoot.querySelectorAll(".card[data-line]")];
    const inView = cards.find((card) => card.getBoundingClientRect().bottom > innerHeight / 4);
    const entry: Entry | undefined = inView && Reflect.get(inView, "entry");
    this.#showPlace(entry?.extent.to ?? this.prelude.length);
  };

  readonly #fold = (): void => {
    if (!this.renderRoot.querySelector(".source:focus-within")) this.isUnfolded = false;
  };

  readonly #setSplit = (split: number): void => {
    this.split = split;
    this.dispatchEvent(new Event("split-change"));
  };

  readonly #showPlace = (position: number): void => this.#editor?.focusAt(position - this.prelude.length);

  readonly #undoFromResults = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    // A field on a card has a history of its own.
    if ((event.target as Element).matches('input[type="text"]')) return;
    event.preventDefault();
    this.#editor?.undo(!event.shiftKey);
  };
}

define("staircase-playground", Playground);
