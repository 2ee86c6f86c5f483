import { html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { exportScript, SYSTEMS } from "../../engine/export.ts";
import { pool } from "../../engine/site.ts";
import { download } from "../../files/download.ts";
import { define } from "../../views/view.ts";
import { copyable, Dialog } from "./dialog.ts";

type System = (typeof SYSTEMS)[number];

/** The sheet as a script for another system. */
export class ExportDialog extends Dialog {
  @state() private chosen: System = SYSTEMS[0];
  @state() private script?: string | Error;

  protected override firstUpdated(): void {
    void this.#choose(this.chosen);
  }

  protected override render(): TemplateResult {
    const { chosen, script, desk } = this;
    const choice = (system: System): TemplateResult =>
      html`<button aria-pressed=${system === chosen} @click=${() => this.#choose(system)}>${system.title}</button>`;
    const save = html`<button @click=${() => download(`${desk.name}.${chosen.extension}`, String(script))}>Download</button>`;
    return html`
      <p class="muted">For work too big for a browser: this sheet’s ring, ideals and main operations as a script.</p>
      <div class="row" role="group" aria-label="System">${SYSTEMS.map(choice)}</div>
      ${typeof script === "string" ? copyable("script", script, 14, save) : html`<p role="status" class=${script ? "error" : "muted"}>${script?.message ?? "Working…"}</p>`}
    `;
  }

  async #choose(system: System): Promise<void> {
    const script = await exportScript(pool, this.desk.playground.source, system.system).catch((error: Error) => error);
    this.chosen = system;
    this.script = script;
  }
}

define("staircase-export", ExportDialog);
