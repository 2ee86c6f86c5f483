import type { Passage } from "../wire.ts";
import { Allowance } from "./allowance.ts";
import { evaluate, type Observer } from "./evaluate.ts";
import { replay } from "./recording.ts";
import { SideSheet } from "./side-sheet.ts";
import { loadOperations, operations, pool } from "./site.ts";
import type { Thread } from "./thread.ts";

const SECONDS_BEFORE_PAUSE = 10;
/** Ending a worker loses its cache, so a statement that is no longer wanted gets this long to finish. */
const GRACE_MS = 800;

export interface SheetObserver extends Observer {
  /** The evaluation is over; with a `failure`, because the engine could not be loaded or started. */
  onEnd(failure?: Error): void;
}

interface Job {
  source: string;
  observer: SheetObserver;
}

/** Keeps the results of a sheet following its text: the latest text wins. */
export class Runner {
  readonly allowance: Allowance = new Allowance(SECONDS_BEFORE_PAUSE);
  #thread?: Thread;
  #active?: Job;
  #waiting?: Job;
  /** The observer of the latest text, if a recording answered it. */
  #replayed?: SheetObserver;
  /** What the active job has its worker doing: the text up to the end of that statement, and since when. */
  #working?: { prefix: string; since: number };
  #grace?: ReturnType<typeof setTimeout>;

  run(source: string, observer: SheetObserver): void {
    this.abandon(source);
    const hasEngine = operations.length > 0;
    if (!hasEngine && replay(source, observer)) {
      observer.onEnd();
      // The engine is still needed for the first edit, so its failure is reported now.
      loadOperations().catch((failure: Error) => {
        if (this.#replayed === observer) observer.onEnd(failure);
      });
      this.#replayed = observer;
      return;
    }
    this.#waiting = { source, observer };
    if (!this.#active) void this.#work();
  }

  /** Gives up the evaluation in hand. A statement under way goes on if `nextSource` will want it too. */
  abandon(nextSource = ""): void {
    this.#waiting = undefined;
    this.#replayed = undefined;
    clearTimeout(this.#grace);
    if (this.#active) this.#active.observer.abandoned = true;
    const working = this.#working;
    if (!working || `${nextSource}\n`.startsWith(working.prefix)) return;
    const supersede = (): void => {
      if (this.#working === working) this.#thread?.stop("superseded");
    };
    this.#grace = setTimeout(supersede, working.since + GRACE_MS - performance.now());
  }

  /** Stops the statement under way; the rest of the sheet goes on. */
  stop(): void {
    if (this.#working) this.#thread?.stop("stopped");
  }

  sideSheet(): SideSheet {
    return new SideSheet(pool, () => this.#thread);
  }

  async #work(): Promise<void> {
    for (let job = this.#waiting; job; job = this.#waiting) {
      this.#active = job;
      this.#waiting = undefined;
      const failure = await this.#evaluate(job).catch((error: Error) => error);
      if (!job.observer.abandoned) job.observer.onEnd(failure);
    }
    this.#active = undefined;
  }

  async #evaluate({ source, observer }: Job): Promise<undefined> {
    const { onStart } = observer;
    observer.onStart = (index: number, statement: Passage): void => {
      const text = `${source}\n`;
      this.#working = { prefix: text.slice(0, text.indexOf("\n", statement.span.to) + 1), since: performance.now() };
      onStart?.(index, statement);
    };
    await loadOperations();
    await pool.use((thread) => {
      this.#thread = thread;
      return evaluate(thread, source, this.allowance, observer).finally(() => {
        this.#working = undefined;
      });
    }, this.#thread);
  }
}
