import type { LitElement, ReactiveController } from "lit";

/** The widest drawing among the results. A wider figure magnifies it, so that its lines and labels grow too. */
const USUAL_WIDTH = 520;
const MOST_MAGNIFICATION = 2;
/** Width over height. */
const WIDE = 2.1;

function drawingWidth(figureWidth: number): number {
  return Math.floor(Math.max(Math.min(figureWidth, USUAL_WIDTH), figureWidth / MOST_MAGNIFICATION));
}

/** The width, in pixels of the drawing, that the `.figure` in an element has room for. */
export class Room implements ReactiveController {
  width = 420;
  #shape = 1;
  readonly #resizes = new ResizeObserver(([{ contentRect }]) => {
    // Resizing within the observer's own turn would be reported as a loop.
    requestAnimationFrame(() => {
      this.width = drawingWidth(contentRect.width) || this.width;
      this.host.requestUpdate();
    });
  });

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  async hostConnected(): Promise<void> {
    await this.host.updateComplete;
    const figure = this.host.renderRoot.querySelector(".figure");
    if (figure) this.#resizes.observe(figure);
  }

  /** Tells the styles the drawing's width over its height, by which they fit it to the whole screen. */
  hostUpdated(): void {
    const box = this.host.renderRoot.querySelector<SVGSVGElement>(".surface > svg")?.viewBox.baseVal;
    if (!box?.height) return;
    // Whole pixels change the shape a little with each size, and following that would never end.
    const shape = box.width / box.height;
    if (Math.abs(shape / this.#shape - 1) < 0.02) return;
    this.#shape = shape;
    this.host.style.setProperty("--shape", shape.toFixed(3));
    this.host.toggleAttribute("wide", shape > WIDE);
  }

  hostDisconnected(): void {
    this.#resizes.disconnect();
  }
}
