import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import type { Entry } from "../sheet/entries.ts";
import type { Activity, SheetModel } from "../sheet/model.ts";
import type { Settings } from "../sheet/settings.ts";
import { LAST_STEP } from "../sheet/state.ts";
import { answerView, cardHeading, copyButtons, isDeclaration } from "../views/answer.ts";
import type { CellError } from "../wire.ts";
import { type Paragraph, paragraphsOf, paragraphView } from "./comments.ts";
import type { Markers } from "./markers.ts";
import type { Nearby } from "./nearby.ts";

/** Work that takes longer shows its progress and a Stop button. */
const NOTICEABLE_MS = 200;
const LONGEST_PLAIN_TEXT = 300;

export interface CardOptions {
  settings: Settings;
  nearby: Nearby;
  markers: Markers;
  /** Puts the cursor at a place in the text, where there is an editor. */
  showPlace?: (position: number) => void;
}

/** The statements' cards, with the comments between them as prose. */
export function results(model: SheetModel, options: CardOptions): unknown {
  const lineOf = (item: Entry | Paragraph): number => ("statement" in item ? item.statement.line : item.line);
  return repeat(
    [...model.entries, ...paragraphsOf(model.comments)].sort((a, b) => lineOf(a) - lineOf(b)),
    (item) => ("statement" in item ? item : item.line),
    (item, index) =>
      options.markers.track(
        "statement" in item
          ? entryCard(model, item, options, options.nearby.isTypeset(item, index))
          : paragraphView(item),
      ),
  );
}

/** The card of a statement: its answer, its error, or the work under way. */
function entryCard(
  model: SheetModel,
  entry: Entry,
  options: CardOptions,
  isTypeset: boolean,
): TemplateResult | typeof nothing {
  const { activity } = model;
  const { cell, statement, fresh } = entry;
  const isBusy = activity?.entry === entry && performance.now() - activity.since > NOTICEABLE_MS;
  if (!isBusy && (!cell || (isDeclaration(cell) && !cell.notes?.length))) return nothing;
  const heading = !cell || (cell.error && isBusy) ? "Working" : cardHeading(cell);
  const kind = cell?.error && !isBusy ? (cell.error.out_of_time ? "paused" : "failed") : "";
  return html`<article class="card ${kind}" .entry=${entry} data-line=${statement.line} tabindex="-1">
    <header>
      <h2><span class="line-number">${statement.line} · </span>${heading}</h2>
      ${cell?.value && isTypeset ? copyButtons(cell, entry.isPractice ?? options.settings.practice) : nothing}
    </header>
    ${isBusy ? progress(model, activity) : nothing}
    <div class="answer ${fresh || !isTypeset ? "" : "stale"}" ?hidden=${isBusy && !cell?.value}>
      ${isTypeset ? guard([cell, entry.fix === undefined, entry.step, entry.isPractice, entry.moves, options.nearby.isPrinting, options.settings, options.showPlace], () => outcome(model, entry, options)) : (cell?.error?.message ?? cell?.text?.slice(0, LONGEST_PLAIN_TEXT))}
    </div>
  </article>`;
}

function outcome(model: SheetModel, entry: Entry, options: CardOptions): TemplateResult | typeof nothing {
  const { cell, context } = entry;
  if (!cell || !context) return nothing;
  if (cell.error) return errorView(model, entry, cell.error, options);
  const { firstStep, practice } = options.settings;
  const showsAnswer = firstStep === undefined && !practice;
  return answerView(cell, context, {
    // Paper has no Next button.
    step: entry.step ?? firstStep ?? (showsAnswer && options.nearby.isPrinting ? LAST_STEP : 0),
    showsAnswer,
    go: (step) => model.move(entry, { step, moves: undefined }),
    practice: {
      isOn: entry.isPractice ?? practice,
      turn: (isPractice) => model.move(entry, { isPractice }),
      moves: entry.moves ?? [],
      record: (moves) => model.move(entry, { moves }),
    },
  });
}

function progress(model: SheetModel, { since, progress }: Activity): TemplateResult {
  const seconds = Math.floor((performance.now() - since) / 1000);
  return html`<div class="progress row">
    <button @click=${() => model.stop()}>Stop</button>
    <span class="spinner" role="progressbar" aria-label="Working"></span>
    <span class="muted">${seconds ? `${seconds} s · ` : ""}${progress ?? "Working…"}</span>
  </div>`;
}

function errorView(model: SheetModel, entry: Entry, error: CellError, { showPlace }: CardOptions): TemplateResult {
  const place = `Line ${error.line}, column ${error.column}`;
  const action = error.out_of_time
    ? html`<button @click=${() => model.goOn(entry)}>Go on</button>`
    : showPlace && html`<button class="quiet" @click=${() => showPlace(error.span.from)}>${place}</button>`;
  return html`<div class="problem-report row">
    <p class=${error.out_of_time ? "" : "error"} role="status">${error.message}</p>
    ${model.editable ? fixButton(model, entry, error) : nothing}
    ${action ?? nothing}
  </div>`;
}

/** Offers the edit that would fix an error, or else a definition of the name that it lacks. */
function fixButton(model: SheetModel, entry: Entry, { fix, offer }: CellError): TemplateResult | typeof nothing {
  if (fix && entry.fix) return html`<button class="fix" @click=${() => model.applyFix(entry)}>${fix.label}</button>`;
  if (offer) return html`<button class="fix" @click=${() => model.define(entry, offer)}>Add ${offer}</button>`;
  return nothing;
}
