import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { loadOperations, operations } from "../../engine/site.ts";
import { freshState } from "../../sheet/state.ts";
import { type HelpEntry, SYNTAX } from "../../sheet/syntax.ts";
import { define } from "../../views/view.ts";
import { byTopic, Dialog, matches, searchBox } from "./dialog.ts";

/** The language and the table of operations, searchable. */
export class HelpDialog extends Dialog {
  @state() private query = "";
  @state() private problem = "";

  protected override firstUpdated(): void {
    loadOperations().then(
      () => this.requestUpdate(),
      (error: Error) => {
        this.problem = `The operations could not be loaded: ${error.message}.`;
      },
    );
  }

  protected override render(): TemplateResult {
    const { query } = this;
    const entries: (HelpEntry & { aliases?: string[] })[] = [...SYNTAX, ...operations];
    const isNamed = ({ signature, aliases = [] }: (typeof entries)[0]): boolean =>
      matches([signature.split("(")[0], ...aliases].join(" "), query);
    const found = entries
      .filter((entry) => isNamed(entry) || matches(`${entry.signature} ${entry.help} ${entry.topic}`, query))
      .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
    return html`
      ${searchBox("Search the help", (typed) => {
        this.query = typed;
      })}
      ${query ? nothing : html`<p class="muted">A sheet has one statement a line. Below, f and g are polynomials, F is a list, and I and J are ideals.</p>`}
      ${byTopic(found, (group) => group.map((entry) => this.#entry(entry)))}
      <p role="status">${this.problem || (found.length ? "" : "Nothing matches.")}</p>
    `;
  }

  #entry({ signature, help, example }: HelpEntry): TemplateResult {
    const open = (): void => {
      this.desk.borrow(freshState(`${example.trimEnd()}\n`));
      this.close();
    };
    return html`<div class="help-entry">
      <div><code class="signature">${signature}</code><p>${help}</p></div>
      <div class="example"><pre>${example.trimEnd()}</pre><button aria-label="Try ${signature}" @click=${open}>Try</button></div>
    </div>`;
  }
}

define("staircase-help", HelpDialog);
