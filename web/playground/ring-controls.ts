import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { RingParts, SheetModel } from "../sheet/model.ts";
import { math } from "../typeset/math.ts";
import type { RingInfo } from "../wire.ts";

const FIELDS = ["QQ", "GF(2)", "GF(3)", "GF(5)", "GF(7)", "GF(32003)", "QQ(i : i^2 + 1)", "QQ(a)", "QQ(a,b)"];
const MOST_VARIABLES_SHOWN = 12;

/** Field, variable order and monomial order of the ring in force at the cursor. They edit its `ring` line. */
export function ringControls(model: SheetModel, ring: RingInfo): TemplateResult {
  const { field, variables, order } = ring;
  const change = (parts: Partial<RingParts>): void => model.declare(ring, parts);
  const swap = (i: number): void =>
    change({ variables: variables.with(i - 1, variables[i]).with(i, variables[i - 1]) });
  const fields = FIELDS.filter((choice) => !choice.match(/\b[a-z]\b/g)?.some((name) => variables.includes(name)));
  const eliminations = variables.slice(1, 4).map((_, i) => `elim(${i + 1})`);
  const swapButton = (name: string, i: number): TemplateResult =>
    html`<button class="quiet" title="Swap" aria-label="Swap ${variables[i - 1]} and ${name}" @click=${() => swap(i)}>&gt;</button>`;
  return html`
    ${menu("Field", field, fields, (choice) => change({ field: choice }))}
    <span class="variable-order" role="group" aria-label="Variable order">
      ${variables
        .slice(0, MOST_VARIABLES_SHOWN)
        .map((name, i) => html`${i ? swapButton(name, i) : ""}${math(ring.variables_latex[i])}`)}
      ${variables.length > MOST_VARIABLES_SHOWN ? " …" : ""}
    </span>
    ${menu("Monomial order", order, ["lex", "grlex", "grevlex", ...eliminations], (choice) => change({ order: choice }))}
  `;
}

function menu(label: string, current: string, usual: string[], choose: (choice: string) => void): TemplateResult {
  const choices = usual.includes(current) ? usual : [current, ...usual];
  const pretty = (choice: string): string => choice.replace("QQ", "ℚ").replace(" : i^2 + 1", "");
  return html`<select aria-label=${label} title=${label} @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}>
    ${choices.map((choice) => html`<option value=${choice} .selected=${live(choice === current)}>${pretty(choice)}</option>`)}
  </select>`;
}
