import { html, nothing, type TemplateResult } from "lit";
import { prose } from "../../typeset/math.ts";
import type { TraceStep } from "../../wire.ts";
import { blocksView } from "../blocks.ts";
import type { CardContext } from "../context.ts";
import { type Frame, type Position, stepper } from "./stepper.ts";

/** Any algorithm that tells its own steps. It ends on `result`. */
export function traceView(
  steps: TraceStep[],
  context: CardContext,
  position: Position,
  result: unknown,
): TemplateResult {
  const last = steps.length - 1;
  const frame = (step: number): Frame => ({
    sentence: prose(steps[step].summary),
    body: html`${blocksView(steps[step].blocks, context)}${step === last ? html`<div class="conclusion">${result}</div>` : nothing}`,
  });
  return stepper(position, last, frame, () => result);
}
