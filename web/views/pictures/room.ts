import type { LitElement, ReactiveController } from "lit";

/** The width, in pixels, of the `.figure` in an element. */
export class Room implements ReactiveController {
  width = 420;
  readonly #resizes = new ResizeObserver(([{ contentRect }]) => {
    // Resizing within the observer's own turn would be reported as a loop.
    requestAnimationFrame(() => {
      this.width = Math.floor(contentRect.width) || this.width;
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

  hostDisconnected(): void {
    this.#resizes.disconnect();
  }
}
