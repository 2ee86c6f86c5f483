import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { prose } from "../../typeset/math.ts";
import { type BuchbergerRun, type BuchbergerStep, type Polynomial, runOf } from "../../typeset/polynomials.ts";
import { isZero, polynomialLatex } from "../../typeset/sum.ts";
import type { Cell } from "../../wire.ts";
import { foldView, inPortions } from "../blocks.ts";
import type { CardContext } from "../context.ts";
import { formulaLines, namedPolynomial, sideways } from "../formulas.ts";
import { monomialsView } from "../monomials.ts";
import { sideView } from "../side.ts";
import { define, View } from "../view.ts";
import { buchbergerSentence } from "./buchberger-words.ts";
import { divisionView } from "./division.ts";
import { pairTable } from "./pair-table.ts";
import { type Frame, type Position, stepper } from "./stepper.ts";

/** A longer list shows its end, and the pair in play. */
const ELEMENTS_SHOWN = 12;

/** Buchberger's algorithm: the start, a position for each pair, then the minimal basis and the reduced one. */
export function buchbergerView(
  run: BuchbergerRun,
  cell: Cell,
  context: CardContext,
  position: Position,
): TemplateResult {
  const pairs = run.steps.length;
  const frame = (step: number): Frame => {
    const current: BuchbergerStep | undefined = run.steps[step - 1];
    const size = run.given + run.steps.slice(0, step).filter(({ outcome }) => outcome === "new").length;
    const list = step > pairs + 1 ? reducedList(run) : step > pairs ? minimalList(run) : basisList(run, size, current);
    return {
      sentence: prose(buchbergerSentence(run, step)),
      body: html`
        <div class="buchberger">
          <div class="basis">${list}</div>
          ${pairTable(run, step, size, position.go)}
          ${staircase(run, size, current, cell.ring?.variables ?? [])}
        </div>
        ${current?.spoly && !isZero(current.spoly) ? divisionOnRequest(run, current, cell, context) : nothing}
      `,
    };
  };
  const shown = run.reduced.slice(0, 6).map((g) => polynomialLatex(g, 8));
  const rest = run.reduced.length > shown.length ? `,\\ \\ldots\\ \\text{(${run.reduced.length} in all)}` : "";
  return stepper(position, pairs + 2, frame, () => formulaLines([`\\{${shown.join(",\\ ")}${rest}\\}`]));
}

function element(name: string, polynomial: Polynomial, inPlay: boolean, remark = "", kind = ""): TemplateResult {
  return html`<div class="formula ${kind}">
    ${namedPolynomial(name, polynomial, inPlay, 12)}${remark ? html` <span class="remark muted">${prose(remark)}</span>` : nothing}
  </div>`;
}

export function basisList(
  { basis }: BuchbergerRun,
  size: number,
  current?: Partial<BuchbergerStep>,
  most = ELEMENTS_SHOWN,
): TemplateResult {
  const indices = Array.from({ length: size }, (_, i) => i + 1);
  const shown = indices.filter((index) => index > size - most || current?.pair?.includes(index));
  const lines = shown.map((index) => {
    const isNew = current?.outcome === "new" && current.element === index;
    return element(`f_{${index}}`, basis[index - 1], current?.pair?.includes(index) ?? false, isNew ? "new" : "");
  });
  return sideways(
    html`${shown.length < size ? html`<p class="muted">${size - shown.length} earlier ones are not shown</p>` : nothing}${lines}`,
  );
}

function minimalList({ basis, dropped, minimal }: BuchbergerRun): TemplateResult {
  const reasons = new Map(dropped.map(({ index, by }) => [index, by]));
  const lines = (count: number): TemplateResult => {
    let kept = 0;
    const line = (f: Polynomial, i: number): TemplateResult => {
      const by = reasons.get(i + 1);
      if (isZero(f)) return element(`f_{${i + 1}}`, f, false, "dropped", "dropped");
      if (by) return element(`f_{${i + 1}}`, f, false, `dropped for $f_{${by}}$`, "dropped");
      return element(`g_{${++kept}}`, minimal[kept - 1], true, `from $f_{${i + 1}}$`);
    };
    return sideways(basis.slice(0, count).map(line));
  };
  return inPortions(basis.length, 2 * ELEMENTS_SHOWN, lines);
}

function reducedList({ minimal, interreduced }: BuchbergerRun): TemplateResult {
  const line = (g: Polynomial, i: number): TemplateResult =>
    html`<div class="formula">
      ${namedPolynomial(`g_{${i + 1}}`, g, false, 60)}
      ${g.text === minimal[i].text ? nothing : html`<span class="remark muted">${prose(`was $${polynomialLatex(minimal[i], 8)}$`)}</span>`}
    </div>`;
  const lines = (count: number): TemplateResult => sideways(interreduced.slice(0, count).map(line));
  return html`<div class="conclusion">${inPortions(interreduced.length, 2 * ELEMENTS_SHOWN, lines)}</div>`;
}

export function staircase(
  { leading, basis }: BuchbergerRun,
  size: number,
  current: BuchbergerStep | undefined,
  variables: string[],
): unknown {
  if (variables.length !== 2) return nothing;
  const upTo = (count: number): number[][] => leading.slice(0, count).filter((_, i) => !isZero(basis[i]));
  const before = current?.outcome === "new" ? upTo(size - 1) : undefined;
  return monomialsView({ variables, corners: upTo(size), before, room: upTo(basis.length) });
}

function divisionOnRequest(
  { basis }: BuchbergerRun,
  current: BuchbergerStep,
  cell: Cell,
  context: CardContext,
): TemplateResult {
  const show = (division: Cell, inner: CardContext): TemplateResult =>
    html`<staircase-inner-division .cell=${division} .context=${inner}></staircase-inner-division>`;
  return foldView("Show this division", false, () => {
    const divisors = basis.slice(0, current.divisors).map(({ text }) => text);
    const line = `divide(${current.spoly?.text}, [${divisors.join(", ")}])`;
    return sideView(`${cell.ring?.declaration}\n${line}`, context, show);
  });
}

/** The division of an S-polynomial, which keeps its own position. It opens finished. */
class InnerDivision extends View {
  @property({ attribute: false }) cell!: Cell;
  @property({ attribute: false }) context!: CardContext;
  @state() private moved?: { cell: Cell; step: number };

  protected override render(): unknown {
    const { cell, context, moved } = this;
    const run = runOf(cell);
    if (run?.type !== "division") return nothing;
    const go = (step: number): void => {
      this.moved = { cell, step };
    };
    const step = moved?.cell === cell ? moved.step : run.steps.length;
    return divisionView(run, cell, context, { step, showsAnswer: false, go });
  }
}

define("staircase-inner-division", InnerDivision);
