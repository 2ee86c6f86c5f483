import { html, type TemplateResult } from "lit";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { lazyView } from "../lazy.ts";

const MODULES = {
  plane: () => import("./elements.ts"),
  space: () => import("./space/space.ts"),
  theorem: () => import("./boards/theorem.ts"),
  arm: () => import("./boards/arm.ts"),
  bezier: () => import("./boards/bezier.ts"),
};
type Kind = keyof typeof MODULES;

/** The body of a card whose value is a picture, or nothing for any other value. */
export function pictureView(cell: Cell, context: CardContext): TemplateResult | undefined {
  const [kind, element] = elementFor(cell, context) ?? [];
  return kind && lazyView(MODULES[kind], element);
}

function elementFor(cell: Cell, context: CardContext): [Kind, TemplateResult] | undefined {
  const { value, call } = cell;
  switch (value?.type) {
    case "plot":
    case "envelope":
      if (!value.curves.length) return undefined;
      return ["plane", html`<staircase-plot .cell=${cell} .context=${context}></staircase-plot>`];
    case "slider":
      return ["plane", html`<staircase-slider .cell=${cell} .context=${context}></staircase-slider>`];
    case "staircase":
      if (!value.axes.length) return undefined;
      return ["plane", html`<staircase-stairs .value=${value} .latex=${cell.latex}></staircase-stairs>`];
    case "space":
      return ["space", html`<staircase-space .cell=${cell} .context=${context}></staircase-space>`];
    case "proof":
      if (!value.figure || call?.operation !== "prove") return undefined;
      return ["theorem", html`<staircase-theorem .cell=${cell} .context=${context}></staircase-theorem>`];
    case "arm":
      if (!value.pose || call?.operation !== "arm") return undefined;
      return ["arm", html`<staircase-arm .cell=${cell} .context=${context}></staircase-arm>`];
    case "parametrization":
      if (!value.control_polygon || call?.operation !== "bezier") return undefined;
      return ["bezier", html`<staircase-bezier .cell=${cell} .context=${context}></staircase-bezier>`];
    default:
      return undefined;
  }
}
