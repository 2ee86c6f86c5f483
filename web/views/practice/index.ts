import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { lazyView } from "../lazy.ts";
import type { Position } from "../steppers/stepper.ts";
import { remarkView } from "./feedback.ts";

const loadPractice = (): Promise<unknown> => import("./practice.ts");
const loadExercise = (): Promise<unknown> => import("./exercise.ts");

/** "Your turn": the student takes the steps, and the run goes on from whichever valid move she makes. */
export function practiceView(cell: Cell, context: CardContext, position: Position): TemplateResult {
  const view = html`<staircase-practice .cell=${cell} .context=${context} .position=${position}></staircase-practice>`;
  // Another problem, or the same in another ring, is another run.
  return lazyView(loadPractice, keyed(cell.ring?.declaration, keyed(cell.value, view)));
}

/** A question, with a field for its answer. */
export function exerciseView(cell: Cell, context: CardContext, position: Position): TemplateResult {
  const view = html`<staircase-exercise .cell=${cell} .context=${context} .position=${position}></staircase-exercise>`;
  return lazyView(loadExercise, view);
}

/** The verdict of `check`. */
export function checkView(isRight: boolean, sentence: string): TemplateResult {
  const remark = remarkView({ kind: isRight ? "right" : "wrong", text: sentence }, isRight ? undefined : "Not right. ");
  return html`<div class="practice">${remark}</div>`;
}
