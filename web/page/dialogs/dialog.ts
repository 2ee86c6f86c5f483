import { html, type TemplateResult } from "lit";
import { copy } from "../../views/copy.ts";
import { View } from "../../views/view.ts";
import type { Desk } from "../desk.ts";

/** The content of a dialog. */
export class Dialog extends View {
  desk!: Desk;
  close!: () => void;
}

/** Text to take away, with a button that copies it. */
export function copyable(label: string, text: string, rows: number, extra?: unknown): TemplateResult {
  return html`<div class="copyable">
    <textarea readonly aria-label=${label} rows=${rows} .value=${text} @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>
    <div class="row">
      <span class="anchor"><button class="primary" @click=${(event: Event) => copy(text, event)}>Copy ${label}</button></span>
      ${extra}
    </div>
  </div>`;
}

export function checkbox(label: string, checked: boolean, set: (checked: boolean) => void): TemplateResult {
  const changed = (event: Event): void => set((event.target as HTMLInputElement).checked);
  return html`<label class="choice"><input type="checkbox" .checked=${checked} @change=${changed}>${label}</label>`;
}

/** The address of a file of this site. */
export function siteAddress(file: string): string {
  return new URL(file, location.href).href;
}
