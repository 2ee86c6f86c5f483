import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { renderSVG } from "uqr";
import { download } from "../../files/download.ts";
import { writeLink } from "../../links/link.ts";
import { define } from "../../views/view.ts";
import { copiedLink, type ShareOptions, shareLink } from "../share-link.ts";
import { checkbox, copyable, Dialog } from "./dialog.ts";

/** What the largest QR code holds. */
const LONGEST_QR_LINK = 2953;

/** A link to the sheet as it stands, copied at once, and its QR code. */
export class ShareDialog extends Dialog {
  @state() private fragment = "";
  @state() private options: ShareOptions = { practice: false, present: false };
  @state() private copied?: string;

  get #link(): string {
    return shareLink(this.fragment, this.options);
  }

  protected override async firstUpdated(): Promise<void> {
    this.options = this.desk.playground.settings;
    this.fragment = await writeLink(this.desk.playground.state);
    this.copied = await copiedLink();
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.fragment) return nothing;
    const link = this.#link;
    const choice = (label: string, name: keyof ShareOptions): TemplateResult =>
      checkbox(label, this.options[name], (checked) => {
        this.options = { ...this.options, [name]: checked };
      });
    const choices = [choice("Open in “Your turn”", "practice"), choice("Open as a presentation", "present")];
    return html`
      <p role="status">
        ${this.copied === link ? html`<strong>Link copied.</strong>` : nothing}
        The link holds the whole sheet, with its steps, sliders and windows. Nothing is sent to a server.
      </p>
      ${copyable("link", link, 3, choices)}
      ${isLocal() ? html`<p class="muted">This site is served from your own machine, so the link opens only here.</p>` : nothing}
      ${link.length > LONGEST_QR_LINK ? html`<p class="muted">This sheet is too long for a QR code.</p>` : this.#code(link)}
    `;
  }

  #code(link: string): TemplateResult {
    const picture = renderSVG(link, { border: 4, pixelSize: 8 });
    const save = (): void => download(`${this.desk.name}.svg`, new Blob([picture], { type: "image/svg+xml" }));
    return html`<div class="qr">
      <img alt="QR code of the link" src="data:image/svg+xml,${encodeURIComponent(picture)}">
      <button @click=${save}>Download for a slide</button>
    </div>`;
  }
}

function isLocal(): boolean {
  return ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
}

define("staircase-share", ShareDialog);
