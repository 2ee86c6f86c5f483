import { html, nothing, type TemplateResult } from "lit";
import type { Entry } from "../sheet/entries.ts";
import type { SheetModel } from "../sheet/model.ts";
import type { CellError } from "../wire.ts";

/** An error and what can be done about it. `showPlace` puts the cursor at a place in the text. */
export function errorView(
  model: SheetModel,
  entry: Entry,
  error: CellError,
  showPlace?: (position: number) => void,
): TemplateResult {
  const place = `Line ${error.line}, column ${error.column}`;
  const action = error.out_of_time
    ? html`<button @click=${() => model.goOn(entry)}>Go on</button>`
    : showPlace && html`<button class="quiet" @click=${() => showPlace(error.span.from)}>${place}</button>`;
  return html`<div class="problem-report row">
    <p class=${error.out_of_time ? "" : "error"} role="status">${error.message}</p>
    ${model.editable ? fixButton(model, entry, error) : nothing}
    ${action ?? nothing}
  </div>`;
}

/** Offers the edit that would fix an error, or else a definition of the name that it lacks. */
function fixButton(model: SheetModel, entry: Entry, { fix, offer }: CellError): TemplateResult | typeof nothing {
  if (fix && entry.fix) return html`<button class="fix" @click=${() => model.applyFix(entry)}>${fix.label}</button>`;
  if (offer) return html`<button class="fix" @click=${() => model.define(entry, offer)}>Add ${offer}</button>`;
  return nothing;
}
