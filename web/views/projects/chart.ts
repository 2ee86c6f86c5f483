// Loaded when a sheet first shows a Gröbner fan, a walk or the region of an integer program.
import { css, html, nothing, svg, type TemplateResult, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import { blocksView } from "../blocks.ts";
import cardRules from "../card.css";
import type { CardContext } from "../context.ts";
import { PictureElement } from "../pictures/base.ts";
import { saveButtons } from "../pictures/save.ts";
import { stairsScene } from "../pictures/stairs-scene.ts";
import { sceneView } from "../pictures/svg.ts";
import { define } from "../view.ts";
import { type Chart, chartScene } from "./chart-scene.ts";

const ARROWS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

class ChartView extends PictureElement {
  static override styles = [
    PictureElement.styles,
    unsafeCSS(cardRules),
    css`.figure .cones{position:absolute;top:0;left:0;cursor:pointer;fill:transparent}polygon{outline:0}polygon:focus-visible{stroke:var(--sc-text);stroke-width:3}.facts>svg{width:auto;max-width:100%;height:auto;max-height:270px}`,
  ];

  @property({ attribute: false }) value!: Chart;
  @property({ attribute: false }) context!: CardContext;
  @state() private pointed: number | null = null;

  protected override render(): TemplateResult {
    const { cones, current, blocks, size } = this.value;
    const pointed = this.pointed !== null && this.pointed < cones.length ? this.pointed : null;
    const shown = pointed ?? current ?? 0;
    const cone = cones.at(shown);
    const scene = chartScene(this.value, pointed);
    const targets = html`<svg class="cones" role="group" aria-label="Cones" width=${size[0]} height=${size[1]}
      viewBox="0 0 ${size.join(" ")}">${cones.map((_, place) => this.#target(place, place === shown))}</svg>`;
    const hint = html`<p class="muted">Click a cone to write its weights into the ring line.</p>`;
    return html`<div class="layout">
      <div class="figure fixed">
        ${sceneView(scene)}${cone ? targets : nothing}
        <div class="tools">${saveButtons("chart", scene)}</div>
      </div>
      <div class="facts">
        ${blocksView(cone?.blocks ?? blocks, this.context)}
        ${cone ? sceneView(stairsScene(cone.staircase)) : nothing}
        ${cone?.order && this.context.editable ? hint : nothing}
      </div>
    </div>`;
  }

  /** Only the cone on show is a tab stop, and the arrow keys lead to the others. */
  #target(place: number, isShown: boolean): TemplateResult {
    const { cones, regions } = this.value;
    const { order } = cones[place];
    const point = (): void => {
      this.pointed = place;
    };
    const choose = (): void => {
      point();
      if (order) this.context.setOrder?.(order);
    };
    const onKey = (event: KeyboardEvent): void => {
      const move = ARROWS[event.key];
      if (move) this.renderRoot.querySelectorAll("polygon")[(place + move + cones.length) % cones.length].focus();
      else if (event.key === "Enter" || event.key === " ") choose();
      else return;
      event.preventDefault();
    };
    return svg`<polygon points=${regions[place].join(" ")} role="button" tabindex=${isShown ? 0 : -1}
      aria-label="Cone ${place + 1}, ${order}" @pointerenter=${point} @focus=${point} @click=${choose} @keydown=${onKey}></polygon>`;
  }
}

define("staircase-chart", ChartView);
