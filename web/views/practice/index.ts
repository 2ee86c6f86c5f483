import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { lazyView } from "../lazy.ts";
import type { Position } from "../steppers/stepper.ts";

const load = (): Promise<unknown> => import("./practice.ts");

export function canPractise({ value }: Cell): boolean {
  return value?.type === "division" || value?.type === "buchberger";
}

/** "Your turn": the student takes the steps, and the run goes on from whichever valid move she makes. */
export function practiceView(cell: Cell, context: CardContext, position: Position): TemplateResult {
  const view = html`<staircase-practice .cell=${cell} .context=${context} .position=${position}></staircase-practice>`;
  // Another problem, or the same in another ring, is another exercise.
  return lazyView(load, keyed(cell.ring?.declaration, keyed(cell.value, view)));
}
