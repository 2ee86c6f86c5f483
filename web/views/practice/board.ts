// The working of a run in practice mode, drawn with the parts of the steppers.
import { html, nothing, type TemplateResult } from "lit";
import { type BuchbergerRun, type DivisionRun, type Run, runOf } from "../../typeset/polynomials.ts";
import type { Board, Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { formulaLines } from "../formulas.ts";
import { basisList, staircase } from "../steppers/buchberger.ts";
import { identity, longDivision } from "../steppers/division.ts";
import { pairTable } from "../steppers/pair-table.ts";

/** The run that the student is making. */
export function runOnBoard({ buchberger, division }: Board): Run | undefined {
  const working = buchberger ?? division;
  return working && runOf(working);
}

/** A long division within Buchberger's algorithm takes the place of the list, which it shows as its divisors. */
export function boardView(board: Board, cell: Cell, context: CardContext, isFinished: boolean): unknown {
  const working = board.division ?? board.buchberger;
  const run = working && runOf(working);
  if (run?.type === "division") return divisionBoard(run, board, cell, context, isFinished);
  return run?.type === "buchberger" ? buchbergerBoard(run, board, cell) : nothing;
}

function divisionBoard(
  run: DivisionRun,
  { shuffled, divisor }: Board,
  cell: Cell,
  context: CardContext,
  isFinished: boolean,
): TemplateResult {
  const lead = shuffled === undefined ? (isFinished ? "plain" : "marked") : { shuffled };
  return html`
    ${longDivision(run, run.steps.length, cell, { ...context, editable: false }, { lead, divisor })}
    ${isFinished ? html`<div class="conclusion">${formulaLines([identity(run)])}</div>` : nothing}`;
}

function buchbergerBoard(run: BuchbergerRun, { pair }: Board, { ring }: Cell): TemplateResult {
  const size = run.basis.length;
  const latest = run.steps.at(-1);
  return html`<div class="buchberger">
    <div class="basis">${basisList(run, size, pair ? { pair } : { ...latest, pair: undefined }, size)}</div>
    ${pairTable(run, run.steps.length, size, () => undefined)}
    ${staircase(run, size, pair ? undefined : latest, ring?.variables ?? [])}
  </div>`;
}
