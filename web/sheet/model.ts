import { Runner } from "../engine/runner.ts";
import { unixLines } from "../files/decode.ts";
import type { CardContext } from "../views/context.ts";
import type { Cell, Passage } from "../wire.ts";
import { difference, follow, rewritten } from "./changes.ts";
import { carryOver, type Entry, reuseValue } from "./entries.ts";
import type { SheetState } from "./state.ts";

const TYPING_PAUSE_MS = 120;
/** Results and progress are drawn at most this often. */
const REDRAW_MS = 50;

export interface Listener {
  /** Something on show has changed. */
  redraw(): void;
  /** The text or a step position has changed. */
  changed(what: "source" | "steps"): void;
  /** A card has added lines, which end at this place in the text. */
  added(position: number): void;
}

export type Comment = Passage & { isHeading: boolean };

/** The statement being evaluated. */
export interface Activity {
  entry: Entry;
  since: number;
  progress?: string;
}

/** The text of a sheet, and what is known of its statements. Every control works by editing the text. */
export class SheetModel {
  entries: Entry[] = [];
  /** The comments that have a line to themselves. */
  comments: Comment[] = [];
  activity?: Activity;
  failure?: Error;
  /** Whether the entries are those of the text. */
  settled = false;
  editable = true;
  /** Text evaluated before the sheet and not shown. Spans and line numbers count it. */
  prelude = "";
  source: string;

  readonly #runner = new Runner();
  /** Positions that wait for the first reading of the sheet. */
  #initial?: SheetState;
  #pause?: ReturnType<typeof setTimeout>;
  #ticker?: ReturnType<typeof setTimeout>;

  constructor(
    state: SheetState,
    private readonly listener: Listener,
  ) {
    this.source = unixLines(state.source);
    this.#initial = state;
  }

  get state(): SheetState {
    if (this.#initial) return { ...this.#initial, source: this.source };
    const practice = this.entries.flatMap(({ statement, isPractice }) => (isPractice ? statement.line : []));
    const played = this.entries.flatMap(({ statement, moves }) => (moves?.length ? [[statement.line, moves]] : []));
    const moved = this.entries.flatMap(({ statement, step }) => (step === undefined ? [] : [[statement.line, step]]));
    return {
      source: this.source,
      steps: Object.fromEntries(moved),
      practice,
      ...(played.length ? { moves: Object.fromEntries(played) } : {}),
    };
  }

  get #text(): string {
    return this.prelude + this.source;
  }

  type(source: string): void {
    this.#retext(this.prelude, source, TYPING_PAUSE_MS);
  }

  setPrelude(prelude: string): void {
    this.#retext(prelude, this.source, TYPING_PAUSE_MS);
  }

  move(entry: Entry, position: Pick<Entry, "step" | "isPractice" | "moves">): void {
    Object.assign(entry, position);
    this.listener.redraw();
    this.listener.changed("steps");
  }

  /** Replaces a statement, unless it has been typed in since its cell was made. */
  rewrite(entry: Entry, text: string): void {
    const { from, to } = entry.extent;
    const present = this.#text.slice(from, to);
    const answered = entry.cell && entry.context?.source.slice(entry.cell.span.from, entry.cell.span.to);
    if (present !== answered && present !== entry.written) return;
    entry.written = text;
    this.#replace(from, to, text);
    entry.extent = { from, to: from + text.length };
  }

  addLinesAtTop(lines: string): void {
    this.#insert(this.prelude.length, `${lines}\n`);
  }

  /** Adds a line where all that shares a statement's ring can use it. */
  define(entry: Entry, line: string): void {
    const ring = this.entries
      .slice(0, this.entries.indexOf(entry))
      .findLast(({ cell }) => cell?.value?.type === "ring");
    const below = ring ? this.#text.indexOf("\n", ring.extent.to) + 1 : 0;
    const at = Math.max(below, this.prelude.length);
    this.#insert(at, `${line}\n`);
  }

  stop(): void {
    this.#runner.stop();
  }

  /** Evaluates a paused or stopped statement again, with no time limit. */
  goOn(entry: Entry): void {
    this.#runner.allowance.release(entry.statement);
    this.evaluate();
  }

  evaluate(): void {
    const text = this.#text;
    let hidden = 0;
    this.#unsettle();
    this.#runner.run(text, {
      onOutline: ({ statements, comments }) => {
        this.comments = comments
          .filter(({ span }) => span.from >= this.prelude.length)
          .map((comment) => ({ ...comment, isHeading: text.startsWith("##", comment.span.from) }));
        hidden = statements.filter(({ span }) => span.from < this.prelude.length).length;
        this.#read(statements.slice(hidden));
      },
      onStart: (index) => {
        const entry = this.entries[Math.max(0, index - hidden)];
        this.activity = entry && { entry, since: performance.now() };
      },
      onProgress: (progress) => {
        if (this.activity) this.activity.progress = progress;
      },
      onCell: (index, cell) => {
        if (index >= hidden) this.#answer(this.entries[index - hidden], cell, text);
      },
      onEnd: (failure) => {
        this.#rest();
        this.failure = failure;
        this.settled = true;
        this.listener.redraw();
      },
    });
  }

  /** Ends any work, as when the sheet leaves the page. */
  suspend(): void {
    this.#runner.abandon();
    this.#rest();
  }

  #insert(at: number, lines: string): void {
    if (this.editable) this.#replace(at, at, lines);
  }

  #replace(from: number, to: number, insert: string): void {
    const text = this.#text;
    this.#retext(this.prelude, text.slice(this.prelude.length, from) + insert + text.slice(to), 0);
  }

  #retext(prelude: string, source: string, delay: number): void {
    const isEdit = source !== this.source;
    if (!isEdit && prelude === this.prelude) return;
    const change = difference(this.#text, prelude + source);
    for (const entry of this.entries) entry.extent = follow(entry.extent, change);
    this.prelude = prelude;
    this.source = source;
    this.#runner.abandon(this.#text);
    this.#unsettle();
    this.#pause = setTimeout(() => this.evaluate(), delay);
    if (isEdit) this.listener.changed("source");
  }

  #unsettle(): void {
    clearTimeout(this.#pause);
    this.settled = false;
    for (const entry of this.entries) entry.fresh = false;
    if (this.#ticker === undefined) this.#tick();
  }

  /** A long sheet is drawn less often, or drawing would keep the answers from being heard. */
  #tick(): void {
    this.#ticker = setTimeout(() => this.#tick(), REDRAW_MS + Math.min(this.entries.length, 1000) / 2);
    this.listener.redraw();
  }

  #rest(): void {
    clearTimeout(this.#pause);
    clearTimeout(this.#ticker);
    this.#ticker = this.activity = undefined;
  }

  #read(statements: Passage[]): void {
    const initial = this.#initial;
    const before = JSON.stringify(this.state);
    this.entries = carryOver(this.entries, statements);
    this.#initial = undefined;
    if (initial) {
      for (const entry of this.entries) {
        entry.step = initial.steps[entry.statement.line];
        entry.isPractice = initial.practice.includes(entry.statement.line) || undefined;
        entry.moves = initial.moves?.[entry.statement.line];
      }
    } else if (JSON.stringify(this.state) !== before) this.listener.changed("steps");
  }

  #answer(entry: Entry, cell: Cell, source: string): void {
    entry.cell = reuseValue(entry.cell, cell);
    entry.fresh = true;
    entry.context = this.#contextFor(entry, cell, source);
  }

  #contextFor(entry: Entry, cell: Cell, source: string): CardContext {
    return {
      editable: this.editable,
      source,
      edit: (changes) => this.rewrite(entry, rewritten(source, cell.span, changes)),
      addLines: (lines) => {
        const lineEnd = `${this.#text}\n`.indexOf("\n", entry.extent.to);
        this.#insert(lineEnd, `\n${lines.trimEnd()}`);
        this.listener.added(lineEnd + lines.trimEnd().length);
      },
      cellsAbove: () => this.entries.slice(0, this.entries.indexOf(entry)).flatMap((above) => above.cell ?? []),
      sideSheet: () => this.#runner.sideSheet(),
    };
  }
}
