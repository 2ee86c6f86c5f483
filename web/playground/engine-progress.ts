import { html, nothing, type TemplateResult } from "lit";
import { engineDownload } from "../engine/download.ts";
import { define, View } from "../views/view.ts";

/** Shows how much of the engine has arrived, and nothing once it is there. */
class EngineProgress extends View {
  readonly #redraw = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    engineDownload.addEventListener("change", this.#redraw);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    engineDownload.removeEventListener("change", this.#redraw);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { percent } = engineDownload;
    if (percent === undefined) return nothing;
    return html`<p class="engine-progress muted">
      <progress aria-label="Loading the engine" max="100" value=${percent}></progress>
      <span aria-hidden="true">Loading the engine, ${percent}%</span>
    </p>`;
  }
}

define("staircase-engine-progress", EngineProgress);
