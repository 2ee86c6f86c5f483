import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { SheetModel } from "../sheet/model.ts";

const HELP = "The system whose conventions this sheet is read by";
const HELP_WHEN_CONTINUED = "This sheet has the dialect of the one that it continues";

/** Shows the dialect that the sheet is read in. A choice adds or rewrites the sheet's `dialect` line. */
export function dialectMenu(model: SheetModel): TemplateResult | typeof nothing {
  const { dialect, dialects, canSetDialect } = model;
  if (!dialects.length) return nothing;
  const choose = (event: Event): void => model.setDialect((event.target as HTMLSelectElement).value);
  return html`<select class="dialect" aria-label="Dialect" title=${canSetDialect ? HELP : HELP_WHEN_CONTINUED}
    ?disabled=${!canSetDialect} @change=${choose}>
    <optgroup label="Read this sheet as">
      ${dialects.map(({ name, title }) => html`<option value=${name} .selected=${live(name === dialect)}>${title}</option>`)}
    </optgroup>
  </select>`;
}
