import { nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { define } from "../view.ts";
import { PictureElement } from "./base.ts";
import { Player } from "./player.ts";
import { spelt, withOptions } from "./statement.ts";

/** How long the results of one value may hold up the next, whose edit then abandons them. */
const PATIENCE_MS = 1000;

/** The card of `a = slider(-2, 2)`. Moving it rewrites the statement, even in a read-only sheet, and the rest follows. */
class SliderView extends PictureElement {
  @property({ attribute: false }) cell!: Cell;
  @property({ attribute: false }) context!: CardContext;
  readonly #player = new Player(this, { go: (at) => this.#go(at) });

  protected override render(): TemplateResult | typeof nothing {
    const { name = "value", name_latex = "\\text{value}", value, call } = this.cell;
    if (value?.type !== "slider") return nothing;
    return this.#player.view(name, name_latex, value, call?.operation === "slider");
  }

  #go(at: string): Promise<void> {
    const sheet = (this.getRootNode() as ShadowRoot).host;
    const change = withOptions(this.cell, this.context.source, spelt({ at }));
    if (change) this.context.edit([change]);
    return new Promise((resolve) => {
      const signal = AbortSignal.timeout(PATIENCE_MS);
      signal.addEventListener("abort", () => resolve());
      sheet?.addEventListener("settled", () => resolve(), { once: true, signal });
    });
  }
}

define("staircase-slider", SliderView);
