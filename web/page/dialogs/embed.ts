import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { writeLink } from "../../links/link.ts";
import { frameAddress, frameSnippet, type Options, widgetSnippet } from "../../links/snippets.ts";
import { define } from "../../views/view.ts";
import { checkbox, copyable, Dialog, siteAddress } from "./dialog.ts";

const CHOICES: [label: string, name: string, value: string][] = [
  ["Read-only", "readonly", ""],
  ["Results only", "results-only", ""],
  ["Start at the last step", "step", "last"],
  ["Start in “Your turn”", "practice", ""],
  ["Open as a presentation", "present", ""],
];

/** The two ways to put the sheet in another page, with a preview. */
export class EmbedDialog extends Dialog {
  @state() private fragment = "";
  @state() private chosen: string[] = [];
  @state() private height = 480;

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("message", this.#fitPreview);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("message", this.#fitPreview);
  }

  protected override async firstUpdated(): Promise<void> {
    this.fragment = await writeLink(this.desk.playground.state);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.fragment) return nothing;
    const options: Options = CHOICES.filter(([, name]) => this.chosen.includes(name)).map(([, name, value]) => [
      name,
      value,
    ]);
    const address = frameAddress(siteAddress("embed.html"), this.fragment, options);
    const choice = ([label, name]: (typeof CHOICES)[0]): TemplateResult =>
      checkbox(label, this.chosen.includes(name), (checked) => {
        this.chosen = checked ? [...this.chosen, name] : this.chosen.filter((other) => other !== name);
      });
    return html`
      <div class="row">${CHOICES.map(choice)}</div>
      <h3>In your own pages: HTML, Quarto, Sphinx, MkDocs, reveal.js</h3>
      <p class="muted">The first line is needed once a page. See the <a href="notes.html" target="_blank">sample course notes</a>.</p>
      ${copyable("widget code", widgetSnippet(siteAddress("widget.js"), this.desk.playground.source, options), 5)}
      <h3>Where only frames are allowed: Canvas, Moodle, PreTeXt, MyST sites</h3>
      ${copyable("frame code", frameSnippet(address, this.desk.name, this.height), 3)}
      <p class="muted">Where the host keeps the frame at this height, a longer sheet scrolls inside it.</p>
      <h3>Preview</h3>
      ${keyed(address, html`<iframe title="Preview" src=${address} height=${this.height}></iframe>`)}
    `;
  }

  readonly #fitPreview = ({ source, data }: MessageEvent): void => {
    if (source === this.querySelector("iframe")?.contentWindow && data?.height > 0) this.height = Number(data.height);
  };
}

define("staircase-embed", EmbedDialog);
