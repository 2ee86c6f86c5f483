import { html, nothing, render } from "lit";
import { writeLink } from "../links/link.ts";
import "../playground/playground.ts";
import type { Playground } from "../playground/playground.ts";
import type { Settings } from "../sheet/settings.ts";
import type { SheetState } from "../sheet/state.ts";

/** The working part of a widget, which is loaded when one comes into view: the playground over a footer. */
export class LiveSheet {
  readonly element: HTMLElement = document.createElement("div");
  // Made by tag, since another copy of the widget may have defined it.
  readonly #playground = document.createElement("staircase-playground") as Playground;
  #address = "";
  #latest = 0;

  constructor(
    private original: SheetState,
    private readonly site: string | undefined,
    private readonly onEdit: () => void,
  ) {
    this.#playground.addEventListener("source-change", onEdit);
    for (const type of ["source-change", "steps-change"]) this.#playground.addEventListener(type, () => this.#update());
    // A host would take these for its own: `change` for the sheet's event, and keys for its shortcuts.
    for (const type of ["change", "keydown", "keypress", "keyup"]) {
      this.element.addEventListener(
        type,
        (event) => (event as KeyboardEvent).key === "Escape" || event.stopPropagation(),
      );
    }
    this.load(original);
  }

  get source(): string {
    return this.#playground.source;
  }

  get isComplete(): boolean {
    return this.#playground.isComplete;
  }

  load(state: SheetState): void {
    this.original = state;
    this.#playground.load(state);
    void this.#update();
  }

  reset(): void {
    const wasEdited = this.source !== this.original.source;
    this.load(this.original);
    if (wasEdited) this.onEdit();
  }

  present(settings: Settings, theme: string, prelude: string): void {
    const playground = this.#playground;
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
    if (ticket !== this.#latest || !this.site) return;
    this.#address = `${this.site}#${fragment}${settings.practice ? "&practice" : ""}`;
    this.#draw();
  }

  #draw(): void {
    render(
      html`${this.#playground}<div class="footer">
        <button @click=${() => this.reset()}>Reset</button>
        ${this.#address ? html`<a href=${this.#address} target="_blank" rel="noopener">Open in Staircase</a>` : nothing}
      </div>`,
      this.element,
    );
  }
}
