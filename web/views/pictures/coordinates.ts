import { type CSSResultGroup, css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../view.ts";
import { decimal, withMinus } from "./numbers.ts";
import type { Point } from "./scene.ts";
import type { Bounds } from "./viewport.ts";

/** Coordinates are given to about this share of the window, which is a pixel or less. */
const FINEST_SHARE = 1 / 200;

/** The coordinates of the pointer, in a corner of the picture that holds this. A grid has only whole ones. */
export function coordinatesView(bounds: Bounds, names: string[], isGrid = false): TemplateResult {
  return html`<staircase-coordinates aria-hidden="true" .bounds=${bounds} .names=${names} .isGrid=${isGrid}></staircase-coordinates>`;
}

/** It follows the pointer by itself, so that the picture is not drawn again at each move. */
class Coordinates extends LitElement {
  static override styles: CSSResultGroup = css`
    span {
      position: absolute;
      top: 6px;
      right: 6px;
      padding: 1px 7px;
      border-radius: 5px;
      background: var(--sc-panel);
      color: var(--sc-text);
      font-size: 0.85em;
      font-variant-numeric: tabular-nums;
      pointer-events: none;
    }
  `;

  @property({ attribute: false }) bounds!: Bounds;
  @property({ attribute: false }) names: string[] = [];
  @property({ attribute: false }) isGrid = false;
  /** Where the pointer is, in shares of the picture from its bottom left. */
  @state() private shares?: Point;

  protected override firstUpdated(): void {
    const surface = this.parentElement as HTMLElement;
    surface.addEventListener("pointermove", ({ clientX, clientY }) => {
      const { left, bottom, width, height } = surface.getBoundingClientRect();
      this.shares = [(clientX - left) / width, (bottom - clientY) / height];
    });
    surface.addEventListener("pointerleave", () => {
      this.shares = undefined;
    });
  }

  protected override render(): unknown {
    const coordinate = (share: number, axis: number): string => {
      const low = this.bounds[2 * axis];
      const width = this.bounds[2 * axis + 1] - low;
      const exponent = this.isGrid ? 0 : Math.floor(Math.log10(width * FINEST_SHARE));
      return `${this.names[axis]} = ${withMinus(decimal(Math.round((low + share * width) / 10 ** exponent), exponent))}`;
    };
    return this.shares ? html`<span>${this.shares.map(coordinate).join(", ")}</span>` : nothing;
  }
}

define("staircase-coordinates", Coordinates);
