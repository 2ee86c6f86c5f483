import { html, nothing, type TemplateResult } from "lit";
import { math, prose } from "../../typeset/math.ts";
import type { Listing, TraceStep, Typeset } from "../../wire.ts";
import { blocksView } from "../blocks.ts";
import type { CardContext } from "../context.ts";
import { marked, sideways } from "../formulas.ts";
import { type Frame, type Position, stepper } from "./stepper.ts";

/** Any algorithm that tells its own steps. It ends on `result`. */
export function traceView(
  steps: TraceStep[],
  typeset: Typeset | undefined,
  context: CardContext,
  position: Position,
  result: unknown,
): TemplateResult {
  const last = steps.length - 1;
  const working = (step: number): TemplateResult => {
    const blocks = blocksView(steps[step].blocks, context);
    if (typeset?.type !== "trace") return blocks;
    const listing = typeset.steps[step];
    return html`<div class="trace">${listView(typeset.lines, listing)}${listing.is_all ? nothing : blocks}</div>`;
  };
  const frame = (step: number): Frame => ({
    sentence: prose(steps[step].summary),
    body: html`${working(step)}${step === last ? html`<div class="conclusion">${result}</div>` : nothing}`,
  });
  return stepper(position, last, frame, () => result);
}

function listView(lines: string[], { shown, marked: inPlay, hidden }: Listing): TemplateResult {
  const line = (place: number): TemplateResult =>
    html`<div class="formula">${marked(math(lines[place]), inPlay.includes(place))}</div>`;
  return html`<div class="listing" role="group" aria-label="The list of polynomials">
    ${hidden ? html`<p class="muted">${hidden} earlier ones are not shown</p>` : nothing}
    ${sideways(shown.map(line))}
  </div>`;
}
