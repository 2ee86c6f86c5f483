import { html, type TemplateResult } from "lit";
import { until } from "lit/directives/until.js";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";

let loading: Promise<unknown> | undefined;

/** The body of a card whose value is a picture, or nothing for any other value. */
export function pictureView(cell: Cell, context: CardContext): TemplateResult | undefined {
  const element = elementFor(cell, context);
  if (!element) return undefined;
  loading ??= import("./elements.ts").then(
    () => undefined,
    () => {
      loading = undefined;
      return html`<p class="error">The code that draws pictures could not be loaded. Reload the page to try again.</p>`;
    },
  );
  return html`${element}${until(loading)}`;
}

function elementFor(cell: Cell, context: CardContext): TemplateResult | undefined {
  const { value } = cell;
  switch (value?.type) {
    case "plot":
    case "envelope":
      if (!value.curves.length) return undefined;
      return html`<staircase-plot .cell=${cell} .context=${context}></staircase-plot>`;
    case "slider":
      return html`<staircase-slider .cell=${cell} .context=${context}></staircase-slider>`;
    case "staircase":
      if (value.variables.length < 1 || value.variables.length > 3) return undefined;
      return html`<staircase-stairs .value=${value} .latex=${cell.latex}></staircase-stairs>`;
    default:
      return undefined;
  }
}
