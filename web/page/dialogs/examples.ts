import examples from "built:examples";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { freshState } from "../../sheet/state.ts";
import { define } from "../../views/view.ts";
import { byTopic, Dialog, matches, searchBox } from "./dialog.ts";

/** The gallery. */
export class ExamplesDialog extends Dialog {
  @state() private query = "";

  protected override render(): TemplateResult {
    const found = examples.filter(({ topic, source }) => matches(`${topic} ${source}`, this.query));
    const open = (source: string): void => {
      this.desk.borrow(freshState(source));
      this.close();
    };
    return html`
      ${searchBox("Search the examples", (query) => {
        this.query = query;
      })}
      <p class="muted">Chapters are those of Cox, Little and O’Shea. An example opens as a new sheet; your own stays in My sheets.</p>
      ${byTopic(
        found,
        (group) =>
          html`<div class="gallery">${group.map(({ title, source }) => html`<button @click=${() => open(source)}>${title}</button>`)}</div>`,
      )}
      ${found.length ? nothing : html`<p role="status">No example matches.</p>`}
    `;
  }
}

define("staircase-examples", ExamplesDialog);
