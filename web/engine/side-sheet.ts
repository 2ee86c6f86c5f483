import type { AttemptReply, AttemptRequest, Cell } from "../wire.ts";
import { Allowance } from "./allowance.ts";
import { evaluate } from "./evaluate.ts";
import type { Pool } from "./pool.ts";
import { Interruption, type Thread } from "./thread.ts";

const SECONDS = 10;

/** Evaluates sheets for a view that needs more algebra. It shares the cache of the sheet on show. */
export class SideSheet {
  #latest = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly pool: Pool,
    private readonly preferred: () => Thread | undefined = () => undefined,
  ) {}

  /** The cells of a sheet; or nothing, if a later call came before this one had begun. Answers come in order. */
  evaluate(source: string, seconds = SECONDS): Promise<Cell[] | undefined> {
    const ticket = ++this.#latest;
    const job = async (thread: Thread): Promise<Cell[] | undefined> =>
      ticket === this.#latest ? evaluate(thread, source, new Allowance(seconds)) : undefined;
    return this.#enqueue(job);
  }

  /** The engine's judgement of a student's moves. */
  attempt(request: Omit<AttemptRequest, "seconds">): Promise<AttemptReply> {
    const interrupted = (error: unknown): AttemptReply => {
      if (!(error instanceof Interruption)) throw error;
      if (error.kind === "offline") return { type: "refusal", message: error.message };
      return { type: "refusal", message: "The engine could not finish judging that. Try again." };
    };
    return this.#enqueue((thread) => thread.ask({ call: "attempt", ...request, seconds: SECONDS }).catch(interrupted));
  }

  #enqueue<Result>(job: (thread: Thread) => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(() => this.pool.use(job, this.preferred()));
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
