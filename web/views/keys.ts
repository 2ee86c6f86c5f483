import { html, type TemplateResult } from "lit";

/** A row of what a phone's keyboard hides. A key leaves the focus, and so the keyboard, where it is. */
export function keyRow(keys: string[], insert: (text: string) => void): TemplateResult {
  const key = (text: string): TemplateResult =>
    html`<button @pointerdown=${(event: Event) => event.preventDefault()} @click=${() => insert(text)}>${text}</button>`;
  return html`<div class="keys">${keys.map(key)}</div>`;
}
