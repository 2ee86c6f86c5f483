import type { Cell } from "../wire.ts";
import { Allowance } from "./allowance.ts";
import { evaluate } from "./evaluate.ts";
import type { Pool } from "./pool.ts";
import type { Thread } from "./thread.ts";

/** Evaluates sheets for a view that needs more algebra. It shares the cache of the sheet on show. */
export class SideSheet {
  #latest = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly pool: Pool,
    private readonly preferred: () => Thread | undefined = () => undefined,
  ) {}

  /** The cells of a sheet; or nothing, if a later call came before this one had begun. Answers come in order. */
  evaluate(source: string, seconds = 10): Promise<Cell[] | undefined> {
    const ticket = ++this.#latest;
    const job = async (thread: Thread): Promise<Cell[] | undefined> =>
      ticket === this.#latest ? evaluate(thread, source, new Allowance(seconds)) : undefined;
    const cells = this.#queue.then(() => this.pool.use(job, this.preferred()));
    this.#queue = cells.catch(() => undefined);
    return cells;
  }
}
