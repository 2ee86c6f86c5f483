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

export function searchBox(label: string, set: (query: string) => void): TemplateResult {
  const typed = (event: Event): void => set((event.target as HTMLInputElement).value);
  return html`<input type="search" aria-label=${label} placeholder=${label} autocapitalize="off" @input=${typed}>`;
}

/** Whether a text has every word of a query, whatever the case and accents. */
export function matches(text: string, query: string): boolean {
  const plain = (words: string): string =>
    words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("groebner", "grobner").replaceAll("_", " ");
  return plain(query)
    .split(/\s+/)
    .every((word) => plain(text).includes(word));
}

/** Items under a heading for each topic, in the order in which the topics first come. */
export function byTopic<Item extends { topic: string }>(
  items: Item[],
  show: (items: Item[]) => unknown,
): TemplateResult[] {
  const topics = [...new Set(items.map(({ topic }) => topic))];
  return topics.map(
    (topic) => html`<section><h3>${topic}</h3>${show(items.filter((item) => item.topic === topic))}</section>`,
  );
}

/** The address of a file of this site. */
export function siteAddress(file: string): string {
  return new URL(file, location.href).href;
}
