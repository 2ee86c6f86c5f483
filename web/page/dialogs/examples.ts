import examples from "built:examples";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { freshState } from "../../sheet/state.ts";
import { define } from "../../views/view.ts";
import type { Example } from "../example.ts";
import { byTopic, hasAll, searchBox, wordsOf } from "../search.ts";
import { Dialog } from "./dialog.ts";

function examplesFor(query: string): Example[] {
  // A number alone is a chapter, and not a coefficient.
  const chapter = query.trim().match(/^(?:chapter|clo)?\s*(\d+)\.?$/i)?.[1];
  if (chapter) return examples.filter(({ topic }) => topic.startsWith(`${chapter}.`));
  const wanted = wordsOf(query);
  return examples.filter(({ topic, sections = "", source }) =>
    hasAll(wordsOf(`${topic} ${sections} ${source}`), wanted),
  );
}

/** The gallery. */
export class ExamplesDialog extends Dialog {
  @state() private query = "";

  protected override firstUpdated(): void {
    // The gallery works without its pictures.
    import("./thumbnail.ts").catch(() => undefined);
  }

  protected override render(): TemplateResult {
    const found = examplesFor(this.query);
    const chapter = ([topic, group]: [string, Example[]]): TemplateResult =>
      html`<section><h3>${topic}</h3><div class="gallery">${group.map((example) => this.#tile(example))}</div></section>`;
    return html`
      ${searchBox("Search by word or section", (query) => {
        this.query = query;
      })}
      <p class="muted">CLO is Cox, Little and O’Shea, 4th edition. An example opens as a new sheet; your own stays in My sheets.</p>
      ${byTopic(found).map(chapter)}
      ${found.length ? nothing : html`<p role="status">No example matches.</p>`}
    `;
  }

  #tile(example: Example): TemplateResult {
    const { title, sections, source } = example;
    const open = (): void => {
      this.desk.borrow(freshState(source));
      this.close();
    };
    return html`<button @click=${open}>
      <staircase-thumbnail aria-hidden="true" .index=${examples.indexOf(example)}></staircase-thumbnail>
      <span>${title}</span>
      ${sections ? html`<span class="muted">CLO ${sections}</span>` : nothing}
    </button>`;
  }
}

define("staircase-examples", ExamplesDialog);
