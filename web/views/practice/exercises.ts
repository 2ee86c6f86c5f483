import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { type Position, stepAt } from "../steppers/stepper.ts";
import { BuchbergerExercise } from "./buchberger.ts";
import { Calculator } from "./calculator.ts";
import { DivisionExercise } from "./division.ts";
import type { Stage } from "./stage.ts";

/** The first stage of a cell's exercise, from where its stepper stands, and the means to read replies. */
export async function begin(cell: Cell, context: CardContext, position: Position): Promise<[Stage, Calculator]> {
  const { value, ring } = cell;
  if (!ring || (value?.type !== "division" && value?.type !== "buchberger"))
    throw new Error("There is nothing to practise.");
  const calculator = new Calculator(ring, context.sideSheet());
  const exercise =
    value.type === "division"
      ? new DivisionExercise(value, cell, context, calculator)
      : new BuchbergerExercise(value, cell, calculator);
  return [await exercise.start(stepAt(position, value.steps.length)), calculator];
}
