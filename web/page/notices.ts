import examples from "built:examples";
import { html, nothing, type TemplateResult } from "lit";
import { download } from "../files/download.ts";
import { freshState } from "../sheet/state.ts";
import type { Desk } from "./desk.ts";

/** The strips between the header and the sheet. */
export function notices(desk: Desk): TemplateResult {
  return html`${whereabouts(desk)}${storageProblem(desk)}${message(desk)}`;
}

/** Says that the sheet is an example or a link, and leads on from it. */
function whereabouts(desk: Desk): TemplateResult | typeof nothing {
  const { setAside, playground } = desk;
  const back = setAside ? html`<button @click=${() => desk.open(setAside)}>Back to my sheet</button>` : nothing;
  // An example is known by its heading, and so also after an edit, a reload or Back.
  const index = examples.findIndex(({ title }) => playground.source.startsWith(`## ${title}\n`));
  if (index < 0)
    return setAside ? html`<div class="notice calm row"><p>Your own sheet is kept.</p>${back}</div>` : nothing;
  const { sections } = examples[index];
  const next = examples[(index + 1) % examples.length];
  return html`<div class="notice calm row">
    <p><span class="roomy">Example ${index + 1} of ${examples.length}${sections ? " · " : ""}</span>${sections ? `CLO ${sections}` : ""}</p>
    ${back}
    <button title=${next.title} @click=${() => desk.borrow(freshState(next.source))}>Next example</button>
  </div>`;
}

function storageProblem(desk: Desk): TemplateResult | typeof nothing {
  if (!desk.shelf.problem) return nothing;
  return html`<div class="notice row" role="alert">
    <p>${desk.shelf.problem}, so your work is kept only while this tab is open.</p>
    <button @click=${() => download(`${desk.name}.txt`, desk.playground.source)}>Download this sheet</button>
  </div>`;
}

function message(desk: Desk): TemplateResult | typeof nothing {
  if (!desk.notice) return nothing;
  return html`<div class="notice row" role="alert">
    <p>${desk.notice}</p>
    <button @click=${() => desk.tell(undefined)}>Dismiss</button>
  </div>`;
}
