import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { guard } from "lit/directives/guard.js";
import type { Entry } from "../sheet/entries.ts";
import type { Activity, SheetModel } from "../sheet/model.ts";
import type { Settings } from "../sheet/settings.ts";
import { LAST_STEP } from "../sheet/state.ts";
import { answerView, cardHeading, copyButtons, isDeclaration } from "../views/answer.ts";
import type { Cell } from "../wire.ts";
import type { Attention } from "./attention.ts";
import { errorView } from "./error.ts";
import type { Nearby } from "./nearby.ts";
import type { Presenter } from "./presenting/presenter.ts";
import type { Appearance, Typing } from "./typing.ts";

/** Work that takes longer shows its progress and a Stop button. */
const NOTICEABLE_MS = 200;
const LONGEST_PLAIN_TEXT = 300;
const DEFINABLE = ["polynomial", "fraction", "integer", "ideal", "list", "matrix"];

export interface CardOptions {
  settings: Settings;
  nearby: Nearby;
  typing: Typing;
  attention: Attention;
  presenter: Presenter;
  /** Puts the cursor at a place in the text, where there is an editor. */
  showPlace?: (position: number) => void;
}

/** Whether a cell has something to show. That of a ring line has not, unless it comes with a note. */
export function hasCard(cell: Cell): boolean {
  return !isDeclaration(cell) || Boolean(cell.notes?.length);
}

/** The card of a statement: its answer, its error, or the work under way. */
export function cardView(
  model: SheetModel,
  entry: Entry,
  index: number,
  options: CardOptions,
): TemplateResult | typeof nothing {
  const { typing, attention, presenter } = options;
  const appearance = appearanceOf(entry, typing);
  const { cell, isHeld } = appearance;
  const activity = noticeableActivity(model, entry);
  if (!activity && !(cell ? hasCard(cell) : isHeld)) return nothing;
  const isTypeset = options.nearby.isTypeset(entry, index) || presenter.shows(entry);
  const error = activity ? undefined : cell?.error;
  const typedError = isHeld && typing.tellsError(entry) ? entry.cell?.error : undefined;
  const classes = {
    failed: Boolean(typedError ?? error) && !error?.out_of_time,
    paused: Boolean(error?.out_of_time),
    definition: cell !== undefined && isDefinition(cell),
    held: isHeld,
    linked: entry === attention.linked,
    "at-cursor": entry === attention.atCursor,
    offstage: presenter.hides(entry),
  };
  const hasTools = cell?.value && isTypeset && !isHeld;
  const tools = hasTools ? toolsView(entry, cell, options) : nothing;
  const isStale = isHeld || (isTypeset && !entry.fresh);
  return html`<article class="card ${classMap(classes)}" .entry=${entry} data-line=${entry.statement.line} tabindex="-1"
    @pointerenter=${attention.enterCard} @pointerleave=${attention.leaveCard}>
    <header>
      <h2>
        <span class="line-number">${entry.statement.line}</span><span class="title"><span class="line-number"> · </span>${heading(appearance, activity)}</span>
      </h2>
      ${activity ? progress(model, activity) : tools}
    </header>
    <div class="answer ${isStale ? "stale" : ""}" ?inert=${isHeld} ?hidden=${activity && !cell?.value}>
      ${isTypeset ? typesetAnswer(model, entry, appearance, options) : plainAnswer(cell)}
    </div>
    ${typedError ? html`<div class="typed-error" @pointerdown=${keepFocus}>${errorView(model, entry, typedError)}</div>` : nothing}
  </article>`;
}

/** An error that is told, and has no earlier answer to float over, is the whole card. */
function appearanceOf(entry: Entry, typing: Typing): Appearance {
  const appearance = typing.appearanceOf(entry);
  const hasAnswer = appearance.cell !== undefined && hasCard(appearance.cell);
  if (hasAnswer || !appearance.isHeld || !typing.tellsError(entry)) return appearance;
  return { cell: entry.cell, context: entry.context, isHeld: false };
}

function noticeableActivity({ activity }: SheetModel, entry: Entry): Activity | undefined {
  return activity?.entry === entry && performance.now() - activity.since > NOTICEABLE_MS ? activity : undefined;
}

/** A name for something that was typed, or for a slider. It needs no heading. */
function isDefinition({ name_latex, call, value, abridged }: Cell): boolean {
  if (!name_latex || !value || abridged) return false;
  return value.type === "slider" || (!call && DEFINABLE.includes(value.type));
}

function heading({ cell, isHeld }: Appearance, activity: Activity | undefined): string {
  if (isHeld) return cell ? `${cardHeading(cell)}, before this edit` : "Typing";
  return !cell || (cell.error && activity) ? "Working" : cardHeading(cell);
}

function toolsView(entry: Entry, cell: Cell, { settings, presenter }: CardOptions): TemplateResult {
  const enlarge = html`<button class="quiet" @click=${() => presenter.enlarge(entry)}>Enlarge</button>`;
  return html`<div class="card-tools">
    ${isDefinition(cell) ? nothing : enlarge}${copyButtons(cell, entry.isPractice ?? settings.practice)}
  </div>`;
}

function progress(model: SheetModel, { since, progress }: Activity): TemplateResult {
  const seconds = Math.floor((performance.now() - since) / 1000);
  return html`<div class="progress row">
    <span class="spinner" role="progressbar" aria-label="Working"></span>
    <span class="muted">${seconds ? `${seconds} s · ` : ""}${progress ?? "Working…"}</span>
    <button @click=${() => model.stop()}>Stop</button>
  </div>`;
}

function plainAnswer(cell: Cell | undefined): string | undefined {
  return cell?.error?.message ?? cell?.text?.slice(0, LONGEST_PLAIN_TEXT);
}

/** It is drawn again only when something that it depends on has changed. */
function typesetAnswer(model: SheetModel, entry: Entry, appearance: Appearance, options: CardOptions): unknown {
  const { nearby, presenter, settings, showPlace } = options;
  const ofEntry = [appearance.cell, entry.fix === undefined, entry.step, entry.isPractice, entry.moves];
  const ofSheet = [nearby.isPrinting, presenter.isPresenting, settings, showPlace];
  return guard([...ofEntry, ...ofSheet], () => outcome(model, entry, appearance, options));
}

function outcome(model: SheetModel, entry: Entry, { cell, context }: Appearance, options: CardOptions): TemplateResult {
  if (!cell || !context) return html`<p class="unfinished">…</p>`;
  if (cell.error) return errorView(model, entry, cell.error, options.showPlace);
  const { firstStep, practice } = options.settings;
  const showsAnswer = firstStep === undefined && !practice && !options.presenter.isPresenting;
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

/** If the editor lost the focus, the card would change under the pointer before the click. */
function keepFocus(event: Event): void {
  event.preventDefault();
}
