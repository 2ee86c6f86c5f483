// A widget.js of an earlier release may load this module, so its exports keep their form. See docs/formats.md.
import { html, nothing, render } from "lit";
import { prefetchRest } from "../engine/site.ts";
import { writeLink } from "../links/link.ts";
import "../playground/playground.ts";
import type { Playground } from "../playground/playground.ts";
import { type Settings, USUAL_SETTINGS } from "../sheet/settings.ts";
import type { SheetState } from "../sheet/state.ts";
import { guardKeys } from "./keys.ts";
import rules from "./live.css";
import { ScrollArea } from "./scroll-area.ts";
import { joinDeck } from "./slides.ts";

export { takeOverRequest } from "../engine/platform.ts";

/** The element that a live sheet belongs to. */
export interface Owner {
  element: HTMLElement;
  root: ShadowRoot;
  /** The address of the playground, where it is known. */
  site?: string;
  /** The reader has changed the text. */
  edited(): void;
  /** The element would now have this height, if nothing limited it. */
  resized(height: number): void;
}

/** By now the first results are shown, even on a slow connection. */
const PREFETCH_AFTER_MS = 30_000;

const styles = new CSSStyleSheet();
styles.replaceSync(rules);

/** The working part of a widget, which is loaded when one comes into view: the playground over a footer. */
export class LiveSheet {
  readonly element: HTMLElement = document.createElement("div");
  // Made by tag, since another copy of the widget may have defined it.
  readonly #playground = document.createElement("staircase-playground") as Playground;
  readonly #area = new ScrollArea(this.#playground, () => this.#followSize());
  #address = "";
  #latest = 0;

  constructor(
    private original: SheetState,
    private readonly owner: Owner,
  ) {
    owner.root.adoptedStyleSheets = [...owner.root.adoptedStyleSheets, styles];
    this.element.className = "live";
    this.#playground.addEventListener("source-change", () => owner.edited());
    // A later release may remove the file, so it is fetched before the reader needs it.
    this.#playground.addEventListener("source-change", prefetchRest, { once: true });
    setTimeout(prefetchRest, PREFETCH_AFTER_MS);
    for (const type of ["source-change", "steps-change"]) this.#playground.addEventListener(type, () => this.#update());
    this.#playground.addEventListener("score", () => this.#announceScore());
    // A host would take a control's `change` for the sheet's own.
    this.element.addEventListener("change", (event) => event.stopPropagation());
    guardKeys(this.element, owner.element);
    joinDeck(owner.element);
    this.load(original);
  }

  get source(): string {
    return this.#playground.source;
  }

  get state(): SheetState {
    return this.#playground.state;
  }

  get isComplete(): boolean {
    return this.#playground.isComplete;
  }

  /** Shows a new sheet, which Reset then goes back to. */
  load(state: SheetState): void {
    this.original = state;
    this.restore(state);
  }

  /** Shows the reader's earlier work on the sheet. */
  restore(state: SheetState): void {
    this.#playground.load(state);
    void this.#update();
  }

  reset(): void {
    const wasEdited = this.source !== this.original.source;
    this.restore(this.original);
    if (wasEdited) this.owner.edited();
  }

  configure(given: Partial<Settings>, theme: string, prelude: string): void {
    const playground = this.#playground;
    const settings = { ...USUAL_SETTINGS, ...given };
    playground.dataset.theme = theme;
    if (prelude === playground.prelude && JSON.stringify(settings) === JSON.stringify(playground.settings)) return;
    Object.assign(playground, { settings, prelude });
    void this.#update();
  }

  async #update(): Promise<void> {
    const ticket = ++this.#latest;
    this.#draw();
    const { state, prelude, settings } = this.#playground;
    // Lines are numbered on from the prelude, so the positions hold for the two texts joined.
    const fragment = await writeLink({ ...state, source: prelude + state.source });
    if (ticket !== this.#latest || !this.owner.site) return;
    this.#address = `${this.owner.site}#${fragment}${settings.practice ? "&practice" : ""}`;
    this.#draw();
  }

  #announceScore(): void {
    const { score } = this.#playground;
    if (score === undefined) return;
    this.owner.element.dispatchEvent(new CustomEvent("score", { bubbles: true, detail: { score } }));
  }

  #followSize(): void {
    this.#draw();
    this.owner.resized(this.owner.element.getBoundingClientRect().height + this.#area.shortfall);
  }

  #draw(): void {
    const area = this.#area;
    const playground = this.#playground;
    render(
      html`${area.element}<div class="footer">
        ${area.hasMoreBelow ? html`<button class="more" @click=${() => area.scrollDown()}>More below ↓</button>` : nothing}
        <button class=${playground.settings.present ? "" : "optional"} @click=${() => playground.present()}>Present</button>
        <button @click=${() => this.reset()}>Reset</button>
        ${this.#address ? html`<a href=${this.#address} target="_blank" rel="noopener">Open in Staircase</a>` : nothing}
      </div>`,
      this.element,
    );
  }
}
