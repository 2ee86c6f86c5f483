import { html, nothing, type TemplateResult } from "lit";
import { canPractise } from "../sheet/score.ts";
import { math, prose } from "../typeset/math.ts";
import { longGeneratorsOf, polynomialOf, runOf } from "../typeset/polynomials.ts";
import { polynomialLatex } from "../typeset/sum.ts";
import type { Cell, RingInfo, TraceStep } from "../wire.ts";
import { actionsView } from "./actions.ts";
import { blocksView, detailView } from "./blocks.ts";
import type { CardContext } from "./context.ts";
import { copy, copySolution } from "./copy.ts";
import { formulaLines, sideways } from "./formulas.ts";
import { generatorsView } from "./generators.ts";
import { fullText, largeView } from "./large.ts";
import { pictureView } from "./pictures/index.ts";
import { checkView, exerciseView, practiceView } from "./practice/index.ts";
import { buchbergerView } from "./steppers/buchberger.ts";
import { divisionView } from "./steppers/division.ts";
import { euclidView } from "./steppers/euclid.ts";
import type { Position } from "./steppers/stepper.ts";
import { traceView } from "./steppers/trace.ts";

/** The terms shown of a polynomial that is too large to typeset. */
const SUMMARY_TERMS = 16;

/** The body of the card of a cell that has a value. */
export function answerView(cell: Cell, context: CardContext, position: Position): TemplateResult {
  return html`
    ${pictureView(cell, context) ?? stepperView(cell, context, position) ?? formulaView(cell, context)}
    ${notesView(cell)}
    ${cell.details?.map((detail) => detailView(detail, context))}
    ${context.editable ? actionsView(cell, context) : nothing}
  `;
}

/** Whether a cell is that of a ring line or a field line, and so has no result to show. */
export function isDeclaration({ value }: Cell): boolean {
  return value?.type === "ring" || value?.type === "field";
}

function notesView({ notes, typeset_notes }: Cell): TemplateResult[] | undefined {
  return (typeset_notes?.map(prose) ?? notes)?.map((note) => html`<p class="note">${note}</p>`);
}

export function cardHeading({ error, title, subtitle, value }: Cell): string {
  if (error) return error.out_of_time ? "Paused" : "Error";
  const heading =
    title ?? (value?.type ?? "result").replace("_", " ").replace(/^./, (initial) => initial.toUpperCase());
  return subtitle ? `${heading}, ${subtitle.replaceAll(" > ", "\u00a0>\u00a0")}` : heading;
}

export function copyButtons(cell: Cell, isPractice: boolean): TemplateResult | typeof nothing {
  if (isPractice && canPractise(cell)) return nothing;
  return html`<span class="copy">
    <button class="quiet" @click=${(event: Event) => copy(fullText(cell), event)}>Copy as text</button>
    <button class="quiet" aria-label="Copy as LaTeX" @click=${(event: Event) => copy(cell.latex ?? "", event)}>LaTeX</button>
    ${cell.value && "steps" in cell.value ? html`<button class="quiet" aria-label="Copy the worked solution as LaTeX" @click=${(event: Event) => copySolution(cell, runOf(cell), event)}>Worked solution</button>` : nothing}
  </span>`;
}

function stepperView(cell: Cell, context: CardContext, position: Position): TemplateResult | undefined {
  const { value } = cell;
  if (value?.type === "exercise") return exerciseView(cell, context, position);
  if (position.practice?.isOn && canPractise(cell)) return practiceView(cell, context, position);
  const watched = { ...position, practice: undefined };
  const run = runOf(cell);
  if (run?.type === "division") return divisionView(run, cell, context, position);
  if (run?.type === "euclid") return euclidView(run, watched);
  if (run?.type === "buchberger") return buchbergerView(run, cell, context, position);
  const steps = (value as { steps?: TraceStep[] } | undefined)?.steps;
  if (steps?.[0]?.summary === undefined) return undefined;
  return html`${inputView(cell)}${traceView(steps, cell.typeset, context, watched, resultView(cell))}`;
}

function formulaView(cell: Cell, context: CardContext): TemplateResult {
  const { typeset } = cell;
  const table =
    typeset?.type === "solutions" && html`<div class="solutions">${blocksView(typeset.blocks, context)}</div>`;
  return html`${inputView(cell)}${table || resultView(cell)}`;
}

function inputView({ input }: Cell): TemplateResult | typeof nothing {
  return input ? sideways(html`<div class="formula input">${math(input)}</div>`) : nothing;
}

function resultView(cell: Cell): TemplateResult {
  const { value, typeset, abridged = false, latex = "" } = cell;
  if (value?.type === "check" && typeset?.type === "check") return checkView(value.right, typeset.sentence);
  const [name, home] = surroundings(cell);
  const isHuge = abridged && value?.type === "polynomial" && value.variables.length > 0;
  const huge = isHuge ? polynomialOf(cell) : undefined;
  const generators = longGeneratorsOf(cell);
  const result = generators
    ? generatorsView(name, generators, home, abridged)
    : formulaLines([name + (huge ? polynomialLatex(huge, SUMMARY_TERMS) : latex) + home]);
  return html`${result}${abridged ? largeView(cell) : nothing}`;
}

/** What stands before a result: the name that it is bound to. And after an ideal that was typed, its ring. */
function surroundings({ name_latex, value, call, ring }: Cell): [string, string] {
  const isNameable = [
    "polynomial",
    "fraction",
    "integer",
    "ideal",
    "list",
    "matrix",
    "projective_point",
    "collected",
    "variety",
  ].includes(value?.type ?? "");
  const home = value?.type === "ideal" && !call && ring ? ` \\subseteq ${ringName(ring)}` : "";
  return [name_latex && isNameable ? `${name_latex} = ` : "", home];
}

/** The ring without its order. Braces keep a short one on one line. */
function ringName({ symbol, variables }: RingInfo): string {
  return variables.length > 6 ? symbol : `{${symbol}}`;
}
