import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyValues,
  type TemplateResult,
  unsafeCSS,
} from "lit";
import { property } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import editorRules from "../editor/editor.css";
import type { Entry } from "../sheet/entries.ts";
import { SheetModel } from "../sheet/model.ts";
import { type Settings, USUAL_SETTINGS } from "../sheet/settings.ts";
import { freshState, type SheetState } from "../sheet/state.ts";
import { sharedStyles } from "../styles/shared.ts";
import theme from "../styles/theme.css";
import cardRules from "../views/card.css";
import practiceRules from "../views/practice/practice.css";
import stepperRules from "../views/steppers/steppers.css";
import { define } from "../views/view.ts";
import { Attention } from "./attention.ts";
import "./engine-progress.ts";
import { Markers } from "./markers.ts";
import { Nearby } from "./nearby.ts";
import paneRules from "./panes.css";
import { cardOf, entryNear, entryOnLine } from "./places.ts";
import rules from "./playground.css";
import { presenterBar } from "./presenting/bar.ts";
import { Presenter } from "./presenting/presenter.ts";
import presentingRules from "./presenting/presenting.css";
import quietRules from "./quiet-cards.css";
import { type Item, itemsOf, results } from "./results.ts";
import { SourcePane } from "./source-pane.ts";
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

  readonly #redraw = (): void => this.requestUpdate();
  readonly #nearby = new Nearby(this.#redraw);
  readonly #attention = new Attention(this.#redraw);
  readonly #typing: Typing = new Typing(this.#redraw, (entry, position) => this.#model.move(entry, position));
  readonly #presenter: Presenter = new Presenter(this);
  readonly #markers = new Markers();
  #model: SheetModel = this.#modelOf(freshState(""));
  #sourcePane: SourcePane = this.#paneOf(this.#model);
  #started?: SheetModel;
  #items: Item[] = [];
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
    this.#sourcePane.destroy();
    this.#sourcePane = this.#paneOf(this.#model);
    this.#typing.isCompleting = false;
    this.#typing.stop();
    this.#presenter.rewind();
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
    const atCursor = entryOnLine(model, this.#sourcePane.cursor);
    this.#attention.atCursor = this.#sourcePane.hasFocus ? atCursor : undefined;
    this.#items = itemsOf(this.#typing.follow(model.entries, atCursor), model.comments);
    this.#presenter.follow(this.#items);
  }

  protected override render(): TemplateResult {
    const { resultsOnly } = this.settings;
    const presenter = this.#presenter;
    const classes = { "with-source": !resultsOnly, unfolded: this.#sourcePane.isUnfolded, covered: this.isPresenting };
    return html`<div class="panes ${classMap(classes)}" .style=${`--split: ${this.split}%`} @keydown=${this.#undoFromResults}>
      <div class="source" ?hidden=${resultsOnly}>${this.#sourcePane.view()}</div>
      ${resultsOnly ? nothing : splitter(this.split, this.#setSplit)}
      <div class="stage ${presenter.mode ? `whole-screen ${presenter.mode}` : ""}" data-theme=${presenter.theme ?? nothing}>
        ${this.#resultsPane()}
        ${presenter.mode ? presenterBar(presenter) : nothing}
      </div>
    </div>`;
  }

  protected override updated(): void {
    if (!this.settings.resultsOnly) this.#sourcePane.update();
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

  #resultsPane(): TemplateResult {
    const model = this.#model;
    const options = {
      settings: this.settings,
      nearby: this.#nearby,
      typing: this.#typing,
      attention: this.#attention,
      presenter: this.#presenter,
      showPlace: this.settings.resultsOnly || this.isPresenting ? undefined : this.#sourcePane.showPlace,
    };
    const isSettled = model.settled && !this.#typing.isWithholding;
    const scrolls = this.#fillsWindow || this.isPresenting;
    return html`<div class="results" role="group" aria-label="Results" tabindex=${scrolls ? 0 : nothing}
      data-state=${isSettled ? "settled" : "working"}
      @focusin=${this.#attention.followFocus} @focusout=${this.#attention.followFocus} @click=${this.#sourcePane.foldUnlessFocused}>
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

  #paneOf(model: SheetModel): SourcePane {
    const moved = (position: number): void => {
      // In a widget, showing the card could push the editor out of view.
      if (this.#fillsWindow) this.#reveal = position;
    };
    return new SourcePane(model, { host: this, typing: this.#typing, attention: this.#attention, moved });
  }

  #revealCard(entry: Entry | undefined): void {
    const source = this.renderRoot.querySelector(".source") as Element;
    // An editor that is unfolded over the results leaves only the top of them in view.
    const isCovered = this.#sourcePane.isUnfolded && getComputedStyle(source).position === "sticky";
    requestAnimationFrame(() =>
      cardOf(this.renderRoot, entry)?.scrollIntoView({ block: isCovered ? "start" : "nearest" }),
    );
  }

  readonly #setSplit = (split: number): void => {
    this.split = split;
    this.dispatchEvent(new Event("split-change"));
  };

  readonly #undoFromResults = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    // A field on a card has a history of its own.
    if ((event.target as Element).matches('input[type="text"]')) return;
    event.preventDefault();
    this.#sourcePane.undo(!event.shiftKey);
  };
}

define("staircase-playground", Playground);
