import { Runner } from "../engine/runner.ts";
import { unixLines } from "../files/decode.ts";
import type { CardContext } from "../views/context.ts";
import type { Cell, Outline, Passage, RingInfo, Span } from "../wire.ts";
import { difference, follow, followUntouched, rewritten } from "./changes.ts";
import { type Dialect, dialectLine, OWN_DIALECT } from "./dialect.ts";
import { carryOver, type Entry, reuseValue } from "./entries.ts";
import { scoreOf } from "./score.ts";
import { type Settings, USUAL_SETTINGS } from "./settings.ts";
import type { SheetState } from "./state.ts";

export type RingParts = Pick<RingInfo, "field" | "variables" | "order">;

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
  /** The student has made an attempt, and `score` is up to date. */
  scored?(): void;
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
  /** The tokens of `source`, with places that do not count the prelude. Absent from an edit until the text is read. */
  tokens?: Outline["tokens"];
  dialect: string = OWN_DIALECT;
  /** All that the engine reads. */
  dialects: Dialect[] = [];
  activity?: Activity;
  failure?: Error;
  /** Whether the entries are those of the text. */
  settled = false;
  editable = true;
  settings: Settings = USUAL_SETTINGS;
  /** From 0 to 1, or absent where the sheet asks nothing of a student. */
  score?: number;
  /** Text evaluated before the sheet and not shown. Spans and line numbers count it. */
  prelude = "";
  source: string;

  readonly #runner = new Runner();
  /** Positions that wait for the first reading of the sheet. */
  #initial?: SheetState;
  /** Where the line that names the dialect is now, if there is one. */
  #dialectLine?: Span;
  /** The dialect that the text must have when it is next read. A line is written if it has another. */
  #wantedDialect?: string;
  /** How many statements the prelude has. */
  #hidden = 0;
  /** The latest reckoning of the score. They run in turn, so the last one wins. */
  #scoring: Promise<void> = Promise.resolve();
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

  /** Whether the sheet can name its dialect. One that continues another has the dialect of the first. */
  get canSetDialect(): boolean {
    return this.#dialectLine ? this.#dialectLine.from >= this.prelude.length : this.#hidden === 0;
  }

  /** Whether a ring line in Staircase's own form can be written without changing how the rest is read. */
  get canDeclareRing(): boolean {
    return this.dialect === OWN_DIALECT || this.#dialectLine !== undefined || this.canSetDialect;
  }

  type(source: string): void {
    // The editor also reports the changes that controls have made.
    if (source !== this.source) this.#wantedDialect = undefined;
    this.#retext(this.prelude, source, TYPING_PAUSE_MS);
  }

  setPrelude(prelude: string): void {
    this.#retext(prelude, this.source, TYPING_PAUSE_MS);
  }

  move(entry: Entry, position: Pick<Entry, "step" | "isPractice" | "moves">): void {
    Object.assign(entry, position);
    this.listener.redraw();
    this.listener.changed("steps");
    if (position.moves || "isPractice" in position) this.#rescore(position.moves !== undefined);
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
    // The old text may have been what showed the dialect.
    this.#wantedDialect ??= this.dialect;
  }

  /** Makes the edit that a statement's error carries. */
  applyFix({ fix }: Entry): void {
    if (fix && this.editable) this.#replace(fix.from, fix.to, fix.insert);
  }

  /** Adds or rewrites the line that names the dialect. */
  setDialect(name: string): void {
    // Until the text has been read, the place of that line is not sure.
    if (this.tokens) this.#writeDialect(name);
    else this.#wantedDialect = name;
  }

  /** Names a dialect that was only detected, once a control has written a line that is not in it. */
  keepDialect(): void {
    if (this.dialect !== OWN_DIALECT && !this.#dialectLine) this.#writeDialect(this.dialect);
  }

  /** Rewrites a ring's line; a sheet that has none of its own gets one. */
  declare(ring: RingInfo, parts: Partial<RingParts>): void {
    const { field, variables, order } = { ...ring, ...parts };
    const entry = this.entries.find(({ cell }) => cell && cell.span.from === ring.declared_at?.from);
    // A ring pasted from another system keeps its name, which later lines may use.
    const name = entry && ring.name;
    const line = `ring ${name ? `${name} = ` : ""}${field}[${variables.join(",")}] ${order}`;
    if (entry) this.rewrite(entry, line);
    else this.addRingLine(line);
    this.keepDialect();
  }

  /** Adds a ring line for the statements that have none. */
  addRingLine(line: string): void {
    const first = this.entries.at(0);
    if (this.dialect === OWN_DIALECT || !first) {
      this.#addLinesBelow(this.#dialectLine, line);
      return;
    }
    // Another system's imports and declarations of variables are no statements, and stay above the ring.
    const lineStart = this.#text.slice(0, first.extent.from).lastIndexOf("\n") + 1;
    this.#insert(lineStart, `${line}\n`);
  }

  /** Adds a line where all that shares a statement's ring can use it. */
  define(entry: Entry, line: string): void {
    const ring = this.entries
      .slice(0, this.entries.indexOf(entry))
      .findLast(({ cell }) => cell?.value?.type === "ring");
    this.#addLinesBelow(ring?.extent ?? this.#dialectLine, line);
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
    this.#unsettle();
    this.#runner.run(text, {
      onOutline: (outline) => this.#takeOutline(outline, text),
      onStart: (index) => {
        const entry = this.entries[Math.max(0, index - this.#hidden)];
        this.activity = entry && { entry, since: performance.now() };
      },
      onProgress: (progress) => {
        if (this.activity) this.activity.progress = progress;
      },
      onCell: (index, cell) => {
        if (index >= this.#hidden) this.#answer(this.entries[index - this.#hidden], cell, text);
      },
      onEnd: (failure) => {
        this.#rest();
        this.failure = failure;
        this.settled = true;
        if (!failure) this.#rescore(false);
        this.listener.redraw();
      },
    });
  }

  /** Ends any work, as when the sheet leaves the page. */
  suspend(): void {
    this.#runner.abandon();
    this.#rest();
  }

  #rescore(isAfterAttempt: boolean): void {
    const reckon = async (): Promise<void> => {
      this.score = await scoreOf(this.entries, this.settings, this.#runner.sideSheet());
      if (isAfterAttempt) this.listener.scored?.();
    };
    // An engine that cannot start is reported with the results.
    this.#scoring = this.#scoring.then(reckon).catch(() => undefined);
  }

  /** Rewrites the seed of an exercise. The tries at every exercise with that seed were for other questions. */
  #drawAnother({ fix }: Entry): void {
    if (!fix) return;
    for (const entry of this.entries) {
      if (entry.cell?.another && entry.fix?.from === fix.from) entry.moves = undefined;
    }
    this.#replace(fix.from, fix.to, fix.insert);
  }

  /** Adds lines below the line on which a span ends, or else at the top. */
  #addLinesBelow(span: Span | undefined, lines: string): void {
    if (span && span.from >= this.prelude.length) this.#insert(this.#lineEnd(span.to), `\n${lines}`);
    else this.#insert(this.prelude.length, `${lines}\n`);
  }

  #lineEnd(position: number): number {
    return `${this.#text}\n`.indexOf("\n", position);
  }

  #writeDialect(name: string): void {
    if (!this.editable || !this.canSetDialect) return;
    const line = dialectLine(name);
    const from = this.#dialectLine?.from ?? this.prelude.length;
    this.#replace(from, this.#dialectLine?.to ?? from, this.#dialectLine ? line : `${line}\n`);
    this.#dialectLine = { from, to: from + line.length };
    this.#wantedDialect = undefined;
    this.dialect = name;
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
    for (const entry of this.entries) {
      entry.extent = follow(entry.extent, change);
      entry.fix &&= followUntouched(entry.fix, change);
    }
    this.#dialectLine &&= follow(this.#dialectLine, change);
    this.tokens = undefined;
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

  #takeOutline(outline: Outline, text: string): void {
    const start = this.prelude.length;
    const isOwn = ({ span }: { span: Span }): boolean => span.from >= start;
    this.comments = outline.comments
      .filter(isOwn)
      .map((comment) => ({ ...comment, isHeading: text.startsWith("##", comment.span.from) }));
    this.tokens = outline.tokens
      .filter(isOwn)
      .map(({ kind, span }) => ({ kind, span: { from: span.from - start, to: span.to - start } }));
    this.dialect = outline.dialect;
    this.dialects = outline.dialects;
    this.#dialectLine = outline.dialect_line;
    const statements = outline.statements.filter(isOwn);
    this.#hidden = outline.statements.length - statements.length;
    this.#read(statements);
    const wanted = this.#wantedDialect;
    this.#wantedDialect = undefined;
    if (wanted && wanted !== this.dialect) this.#writeDialect(wanted);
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
    const fix = cell.error?.fix ?? cell.another;
    entry.fix = fix && fix.span.from >= this.prelude.length ? { ...fix.span, insert: fix.insert } : undefined;
    entry.context = this.#contextFor(entry, cell, source);
  }

  #contextFor(entry: Entry, cell: Cell, source: string): CardContext {
    return {
      editable: this.editable,
      source,
      dialect: { name: this.dialect, isNamed: this.#dialectLine !== undefined },
      edit: (changes) => this.rewrite(entry, rewritten(source, cell.span, changes)),
      addLines: (lines) => {
        const lineEnd = this.#lineEnd(entry.extent.to);
        this.#insert(lineEnd, `\n${lines.trimEnd()}`);
        this.listener.added(lineEnd + lines.trimEnd().length);
      },
      setOrder: (order) => {
        if (this.editable && cell.ring) this.declare(cell.ring, { order });
      },
      another: cell.another && entry.fix ? () => this.#drawAnother(entry) : undefined,
      cellsAbove: () => this.entries.slice(0, this.entries.indexOf(entry)).flatMap((above) => above.cell ?? []),
      sideSheet: () => this.#runner.sideSheet(),
    };
  }
}
