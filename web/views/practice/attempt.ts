import { runOf } from "../../typeset/polynomials.ts";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { type Position, stepAt } from "../steppers/stepper.ts";
import { BuchbergerExercise } from "./buchberger.ts";
import { Calculator } from "./calculator.ts";
import { DivisionExercise } from "./division.ts";
import type { Stage, Verdict } from "./stage.ts";

/** A student's way through an exercise: her accepted moves, and the stage that each led to. */
export class Attempt {
  #moves: string[] = [];

  private constructor(
    private readonly stages: Stage[],
    private readonly calculator: Calculator,
  ) {}

  /** Starts where the cell's stepper stands. Earlier moves are made again, if they are all still right. */
  static async begin(cell: Cell, context: CardContext, position: Position): Promise<Attempt> {
    const { ring } = cell;
    const run = runOf(cell);
    if (!ring || !run || run.type === "euclid") throw new Error("There is nothing to practise.");
    const calculator = new Calculator(ring, context.sideSheet());
    const exercise =
      run.type === "division"
        ? new DivisionExercise(run, cell, context, calculator)
        : new BuchbergerExercise(run, calculator);
    const attempt = new Attempt([await exercise.start(stepAt(position, run.steps.length))], calculator);
    for (const move of position.practice?.moves ?? []) {
      if ((await attempt.play(move).catch(() => undefined))?.next) continue;
      attempt.keep(0);
      break;
    }
    return attempt;
  }

  get stage(): Stage {
    return this.stages[this.#moves.length];
  }

  get moves(): string[] {
    return this.#moves;
  }

  /** Judges a choice, or a typed polynomial, and goes on if it is right. Rejects if it cannot be read. */
  async play(move: string): Promise<Verdict> {
    const { reply, verdict } = await this.#judge(move);
    if (verdict.next) {
      this.#moves = [...this.#moves, reply];
      this.stages[this.#moves.length] = verdict.next;
    }
    return verdict;
  }

  /** Takes back all but the first so many moves. */
  keep(count: number): void {
    this.#moves = this.#moves.slice(0, count);
  }

  /** The verdict on a move, and the move as it is recorded. */
  async #judge(move: string): Promise<{ reply: string; verdict: Verdict }> {
    const { question } = this.stage;
    const isChoice = (question?.choices ?? question?.shortcuts)?.some(({ reply }) => reply === move);
    if (isChoice && question?.choose) return { reply: move, verdict: await question.choose(move) };
    if (!question?.judge) throw new Error("That move is not on offer.");
    const typed = await this.calculator.read(move);
    return { reply: typed.text, verdict: await question.judge(typed) };
  }
}
