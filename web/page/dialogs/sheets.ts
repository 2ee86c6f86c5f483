import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { writeArchive } from "../../files/archive.ts";
import { download } from "../../files/download.ts";
import { freshState } from "../../sheet/state.ts";
import { isPersistent } from "../../storage/persistence.ts";
import { nameOf, newId, type SavedSheet } from "../../storage/saved-sheet.ts";
import { define } from "../../views/view.ts";
import { openFile } from "../files.ts";
import { Dialog } from "./dialog.ts";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const RISK = html`<p class="muted">
  <strong>This browser has not promised to keep your sheets.</strong> Safari deletes them after seven days of use without
  a visit here. “Download all” makes a copy, and “Open a file…” brings it back.
</p>`;

/** Sheets deleted since the page was loaded, which can still be brought back. */
const deleted = new Set<SavedSheet>();

/** The visitor's saved sheets, and text files in and out. */
export class SheetsDialog extends Dialog {
  @state() private renaming?: string;
  @state() private mayBeDeleted = false;

  protected override async firstUpdated(): Promise<void> {
    this.mayBeDeleted = !(await isPersistent());
  }

  protected override render(): TemplateResult {
    const { desk } = this;
    const sheets = [...desk.shelf.list(), ...deleted].sort((a, b) => b.edited - a.edited);
    const unreadable = desk.shelf.countUnreadable();
    return html`
      <div class="row">
        <button class="primary" @click=${() => this.#leave(() => desk.borrow(freshState("")))}>New sheet</button>
        <button @click=${() => this.querySelector<HTMLElement>("[type=file]")?.click()}>Open a file…</button>
        <button @click=${() => download(`${desk.name}.txt`, desk.playground.source)}>Download this sheet</button>
        <button ?disabled=${!desk.shelf.list().length} @click=${() => this.#downloadAll()}>Download all</button>
        <input type="file" hidden @change=${this.#openChosenFile}>
      </div>
      <p class="muted">A sheet is saved in this browser as soon as you edit it.${sheets.length ? "" : " There are none yet."}</p>
      ${this.mayBeDeleted && sheets.length ? RISK : nothing}
      <ul class="sheets">
        ${repeat(
          sheets,
          (sheet) => (deleted.has(sheet) ? sheet : sheet.id),
          (sheet) =>
            html`<li class="row" data-id=${sheet.id}>${deleted.has(sheet) ? this.#deletedRow(sheet) : this.#row(sheet)}</li>`,
        )}
      </ul>
      ${unreadable ? html`<p class="muted">${unreadable} more cannot be read by this version of Staircase, and are left as they are.</p>` : nothing}
    `;
  }

  #row(sheet: SavedSheet): TemplateResult {
    const { desk } = this;
    const name = nameOf(sheet);
    if (this.renaming === sheet.id) return this.#nameForm(sheet);
    const action = (label: string, act: () => void): TemplateResult =>
      html`<button class="quiet" aria-label="${label} ${name}" @click=${() => this.#change(sheet, act)}>${label}</button>`;
    const remarks = [
      WHEN.format(sheet.edited),
      sheet.id === desk.id && "open now",
      !desk.shelf.isStored(sheet.id) && "not stored",
    ];
    return html`
      <button class="open-sheet" @click=${() => this.#leave(() => desk.open(desk.shelf.get(sheet.id) ?? sheet))}>
        <strong>${name}</strong> <span class="muted">${remarks.filter(Boolean).join(" · ")}</span>
      </button>
      <span>
        ${action("Rename", () => {
          this.renaming = sheet.id;
        })}
        ${action("Duplicate", () => desk.restore([{ id: newId(), name: `${name} (copy)`, edited: Date.now(), state: sheet.state }]))}
        ${action("Download", () => download(`${name}.txt`, sheet.state.source))}
        ${action("Delete", () => {
          deleted.add(desk.shelf.get(sheet.id) ?? sheet);
          desk.remove(sheet);
        })}
      </span>`;
  }

  #deletedRow(sheet: SavedSheet): TemplateResult {
    const restore = (): void => {
      deleted.delete(sheet);
      this.desk.restore([sheet]);
    };
    return html`<span class="muted" role="status">Deleted “${nameOf(sheet)}”.</span>
      <button @click=${() => this.#change(sheet, restore)}>Undo</button>`;
  }

  #nameForm(sheet: SavedSheet): TemplateResult {
    const submit = (event: Event): void => {
      event.preventDefault();
      const { value } = (event.target as Element).querySelector("input") as HTMLInputElement;
      void this.#change(sheet, () => {
        this.desk.rename(sheet, value.trim());
        this.renaming = undefined;
      });
    };
    return html`<form class="row" @submit=${submit}>
      <input type="text" aria-label="Name" maxlength="120" .value=${nameOf(sheet)} @focus=${(event: Event) => (event.target as HTMLInputElement).select()}>
      <button class="primary">Save</button>
    </form>`;
  }

  /** Acts on a sheet, and keeps the focus in its row, whose controls may all have been replaced. */
  async #change({ id }: SavedSheet, act: () => void): Promise<void> {
    act();
    this.requestUpdate();
    await this.updateComplete;
    const row = [...this.querySelectorAll("li")].find(({ dataset }) => dataset.id === id);
    if (!row?.contains(document.activeElement)) row?.querySelector<HTMLElement>("input, button")?.focus();
  }

  #downloadAll(): void {
    const today = new Date().toISOString().slice(0, 10);
    const content = new Blob([writeArchive(this.desk.shelf.list())], { type: "application/json" });
    download(`Staircase sheets ${today}.json`, content);
  }

  #leave(act: () => void): void {
    act();
    this.close();
  }

  readonly #openChosenFile = (event: Event): void => {
    const file = (event.target as HTMLInputElement).files?.[0];
    if (file) this.#leave(() => void openFile(this.desk, file));
  };
}

define("staircase-sheets", SheetsDialog);
