import type { SideSheet } from "../../engine/side-sheet.ts";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import {
  type Options,
  type Spellings,
  sheetFor,
  sheetOfEquations,
  spellingsOf,
  spelt,
  statementAfter,
  withOptions,
} from "./statement.ts";
import type { Plot } from "./types.ts";
import { type Bounds, rangeTexts } from "./viewport.ts";

/** How long a hand must rest before the sheet's text follows it. */
const REST_MS = 250;

export interface Viewer {
  redraw(): void;
  /** Whether a gesture or an animation is under way. */
  isBusy(): boolean;
}

/** A plot that is ahead of its statement: it is redrawn on the side while it moves, and then written to the sheet. */
export class LivePlot {
  /** The latest drawing, which may be for an earlier window. */
  plot!: Plot;
  bounds!: Bounds;
  problem?: string;

  #cell!: Cell;
  #context!: CardContext;
  #sheet?: SideSheet;
  /** What differs from the statement. */
  #options: Spellings = {};
  /** The window that was typed. */
  #home: Spellings = {};
  /** The statements written whose answers may still come, the last of them newest. */
  #written: string[] = [];
  #isUnwritten = false;
  #timer?: ReturnType<typeof setTimeout>;
  /** Counts the times that the sheet overruled the hand, so that late drawings are dropped. */
  #era = 0;
  #sliders = "";

  constructor(private readonly viewer: Viewer) {}

  get canMove(): boolean {
    const { call } = this.#cell;
    return (call ? call.drawn_by : this.plot.equations) !== undefined && !this.plot.modulus;
  }

  /** Whether the window is not the one that was typed. */
  get isMoved(): boolean {
    const present = this.#window();
    return this.plot.variables.some((name) => present[name] !== this.#home[name]);
  }

  get hasWindow(): boolean {
    return Object.values(this.#window()).some(Boolean);
  }

  /** Takes in a new answer from the sheet. */
  follow(cell: Cell, context: CardContext): void {
    const text = context.source.slice(cell.span.from, cell.span.to);
    const isSame = this.#cell && text === this.#context.source.slice(this.#cell.span.from, this.#cell.span.to);
    const isNewValue = cell.value !== this.#cell?.value;
    const sliders = JSON.stringify(
      context.cellsAbove().flatMap(({ value }) => (value?.type === "slider" ? value : [])),
    );
    const hasSlid = isSame && isNewValue && sliders !== this.#sliders;
    const isOwn = isSame || this.#written.includes(text);
    if (!isOwn || text === this.#written.at(-1)) this.#written = [];
    [this.#cell, this.#context, this.#sliders] = [cell, context, sliders];

    if (isOwn && (this.#isUnwritten || this.#written.length)) {
      if (isSame && isNewValue) void this.#draw();
    } else if (hasSlid && this.canMove && !this.hasWindow) {
      // A window that refitted itself would hide what the slider does.
      this.plot = cell.value as Plot;
      this.show(this.bounds);
      this.#write();
    } else {
      this.#followStatement();
      if (!isOwn) this.#home = this.#window();
    }
  }

  show(bounds: Bounds): void {
    this.bounds = bounds;
    const ranges = rangeTexts(bounds);
    void this.set(Object.fromEntries(this.plot.variables.map((name, i) => [name, ranges[i]])));
  }

  /** Goes back to the typed window, or from there to the one that the engine chooses. */
  reset(): void {
    if (!this.#cell.call) {
      this.#followStatement();
      this.viewer.redraw();
      return;
    }
    void this.#change(
      this.isMoved ? this.#home : Object.fromEntries(this.plot.variables.map((name) => [name, undefined])),
      true,
    );
  }

  /** Resolves when the drawing has come, or has been overtaken. */
  set(options: Options): Promise<void> {
    return this.#change(spelt(options), false);
  }

  writeSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.viewer.isBusy() || this.#write(), REST_MS);
  }

  /** Drops what the hand has done, and shows the statement's own drawing. */
  #followStatement(): void {
    this.#era++;
    this.#options = {};
    this.#isUnwritten = false;
    this.#take(this.#cell.value as Plot, true);
  }

  #change(options: Spellings, takesBounds: boolean): Promise<void> {
    this.#options = { ...this.#options, ...options };
    this.#isUnwritten = true;
    this.writeSoon();
    this.viewer.redraw();
    return this.#draw(takesBounds);
  }

  #window(): Spellings {
    const { variables } = this.plot;
    const present = { ...spellingsOf(this.#cell, this.#context.source, variables), ...this.#options };
    return Object.fromEntries(variables.map((name) => [name, present[name]]));
  }

  #write(): void {
    const { source, editable } = this.#context;
    const change = withOptions(this.#cell, source, this.#options);
    if (!this.#isUnwritten || !editable || !change) return;
    this.#isUnwritten = false;
    this.#written.push(statementAfter(this.#cell, source, change));
    this.#context.edit([change]);
  }

  async #draw(takesBounds = false): Promise<void> {
    const era = this.#era;
    const change = withOptions(this.#cell, this.#context.source, this.#options);
    const source = change ? sheetFor(this.#cell, this.#context, change) : sheetOfEquations(this.#cell, this.#options);
    if (!source) return;
    this.#sheet ??= this.#context.sideSheet();
    try {
      const cell = (await this.#sheet.evaluate(source))?.at(-1);
      if (!cell || era !== this.#era) return;
      if (cell.error) this.problem = cell.error.message;
      else if (change) this.#take(cell.value as Plot, takesBounds);
      else this.#take(namedAs(this.#cell.value as Plot, cell.value as Plot), takesBounds);
    } catch (error) {
      this.problem = (error as Error).message;
    }
    this.viewer.redraw();
  }

  #take(plot: Plot, takesBounds: boolean): void {
    this.plot = plot;
    this.problem = undefined;
    if (takesBounds) this.bounds = plot.window;
  }
}

/** A new drawing whose curves are written as those of the original are. */
function namedAs(original: Plot, drawing: Plot): Plot {
  const curves = drawing.curves.map((curve, i) => {
    const { text, latex, label } = original.curves[i];
    return { ...curve, text, latex, label };
  });
  return { ...drawing, curves };
}
