import type { Entry } from "../sheet/entries.ts";
import type { SheetModel } from "../sheet/model.ts";
import type { CardContext } from "../views/context.ts";
import type { Cell } from "../wire.ts";

/** An error in the line being typed shows once the keys have rested this long. */
const PAUSE_MS = 1000;

/** What the card of a statement shows. */
export interface Appearance {
  cell?: Cell;
  context?: CardContext;
  /** Whether this is the last good answer, if there was one, standing in for that of half-typed text. */
  isHeld: boolean;
}

type Answer = Omit<Appearance, "isHeld">;

/**
 * Keeps the cards steady while a line is half typed. That line fails for a while, and so do those that use it, but
 * their cards keep their last good answers until the cursor leaves the line.
 */
export class Typing {
  /** Whether the list of completions is open. */
  isCompleting = false;
  #isActive = false;
  #pause?: ReturnType<typeof setTimeout>;
  /** The statement being typed. */
  #typed?: Entry;
  readonly #lastGood = new Map<Entry, Answer>();
  #held = new Set<Entry>();

  constructor(
    private readonly redraw: () => void,
    private readonly restore: SheetModel["move"],
  ) {}

  /** Whether an error waits for the keys to rest. */
  get isWithholding(): boolean {
    return this.#pause !== undefined && this.#typed?.cell?.error !== undefined;
  }

  keystroke(): void {
    this.#isActive = true;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      this.redraw();
    }, PAUSE_MS);
  }

  stop(): void {
    this.#isActive = false;
    clearTimeout(this.#pause);
    this.#pause = undefined;
    this.redraw();
  }

  /** Takes in the latest answers, and gives the entries that have a place among the results. */
  follow(entries: Entry[], atCursor: Entry | undefined): Entry[] {
    this.#typed = this.#isActive ? atCursor : undefined;
    const heldBefore = new Set([...this.#held, ...this.#welcomeBack(entries)]);
    const swallowed = this.#swallowed(entries);
    const present = new Set([...entries, ...swallowed]);
    if (!this.#typed) this.#forgetAllBut(present);
    this.#held = new Set(swallowed);
    for (const entry of entries) {
      const { cell, context, fresh } = entry;
      // An error that was held back stays so until the text as it now is has been judged.
      if (this.#mustHold(entry) || (!fresh && heldBefore.has(entry))) this.#held.add(entry);
      else if (cell?.value) this.#lastGood.set(entry, { cell, context });
      else this.#lastGood.delete(entry);
    }
    return [...present];
  }

  appearanceOf(entry: Entry): Appearance {
    if (!this.#held.has(entry)) return { cell: entry.cell, context: entry.context, isHeld: false };
    return { ...this.#lastGood.get(entry), isHeld: true };
  }

  /** Whether the visitor is told of a statement's error now. */
  tellsError(entry: Entry): boolean {
    if (!this.#held.has(entry)) return true;
    return entry === this.#typed && entry.fresh && this.#pause === undefined && !this.isCompleting;
  }

  #mustHold(entry: Entry): boolean {
    const typed = this.#typed;
    if (!typed) return false;
    // The first letters of an operation's name also read as a product of variables.
    if (entry === typed) return this.isCompleting || isMistaken(entry);
    const isBelow = entry.statement.line > typed.statement.line;
    return isBelow && this.#lastGood.has(entry) && isMistaken(entry) && (this.isCompleting || isMistaken(typed));
  }

  #forgetAllBut(present: Set<Entry>): void {
    for (const entry of this.#lastGood.keys()) if (!present.has(entry)) this.#lastGood.delete(entry);
  }

  /** A statement that was swallowed comes back as a new entry. It gets its answer, its step and its moves again. */
  #welcomeBack(entries: Entry[]): Entry[] {
    const present = new Set(entries);
    const gone = [...this.#lastGood].filter(([entry]) => !present.has(entry));
    const returned: Entry[] = [];
    for (const [old, answer] of this.#typed ? gone : []) {
      const isSame = ({ statement }: Entry): boolean =>
        statement.line === old.statement.line && statement.text === old.statement.text;
      const entry = entries.find((other) => !this.#lastGood.has(other) && isSame(other));
      if (!entry) continue;
      this.#lastGood.delete(old);
      this.#lastGood.set(entry, answer);
      this.restore(entry, { step: old.step, isPractice: old.isPractice, moves: old.moves });
      returned.push(entry);
    }
    return returned;
  }

  /** A line that ends in an operator takes in the next one, which is then no statement until the typing goes on. */
  #swallowed(entries: Entry[]): Entry[] {
    const typed = this.#typed;
    if (!typed || !(isMistaken(typed) || !typed.fresh)) return [];
    const { line, text } = typed.statement;
    const present = new Set(entries);
    const isInside = ({ statement }: Entry): boolean => statement.line > line && text.includes(statement.text);
    return [...this.#lastGood.keys()].filter((entry) => !present.has(entry) && isInside(entry));
  }
}

/** Running out of time is no mistake, and its button must show. */
function isMistaken({ cell }: Entry): boolean {
  return cell?.error !== undefined && !cell.error.out_of_time;
}
