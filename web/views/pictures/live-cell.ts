import type { ReactiveControllerHost } from "lit";
import type { SideSheet } from "../../engine/side-sheet.ts";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { type Options, sheetFor, spelt, withOptions } from "./statement.ts";

/** How long a hand must rest before the sheet's text follows it. */
const REST_MS = 250;

/** A figure that is ahead of its statement: it is solved on the side while it is dragged, and then written to the sheet. */
export class LiveCell {
  /** The latest answer, from the sheet or from the side. */
  shown!: Cell;
  problem?: string;
  isHeld = false;

  #cell!: Cell;
  #context!: CardContext;
  #sheet?: SideSheet;
  #options: Options = {};
  #isUnwritten = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** Takes in an answer from the sheet, and says whether it replaces what was on show. */
  follow(cell: Cell, context: CardContext): boolean {
    const isTaken = cell.value !== this.#cell?.value && !this.#isUnwritten;
    [this.#cell, this.#context] = [cell, context];
    if (isTaken) [this.shown, this.#options, this.problem] = [cell, {}, undefined];
    return isTaken;
  }

  /** Changes options of the statement, which is rewritten once the hand rests. */
  set(options: Options): void {
    this.#options = { ...this.#options, ...options };
    this.#isUnwritten = true;
    this.#writeSoon();
  }

  /** Shows the answer for the options as they now are. */
  async solve(): Promise<void> {
    const cell = this.#cell;
    const change = withOptions(cell, this.#context.source, spelt(this.#options));
    if (!change) return;
    this.#sheet ??= this.#context.sideSheet();
    try {
      const answer = (await this.#sheet.evaluate(sheetFor(cell, this.#context, change)))?.at(-1);
      if (!answer || cell.value !== this.#cell.value) return;
      this.problem = answer.error?.message;
      if (!answer.error) this.shown = answer;
    } catch (error) {
      this.problem = (error as Error).message;
    }
    this.host.requestUpdate();
  }

  release(): void {
    this.isHeld = false;
    this.#writeSoon();
  }

  #writeSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (this.isHeld || !this.#isUnwritten) return;
      this.#isUnwritten = false;
      const change = withOptions(this.#cell, this.#context.source, spelt(this.#options));
      if (change && this.#context.editable) this.#context.edit([change]);
    }, REST_MS);
  }
}
