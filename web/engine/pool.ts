import type { Platform } from "./platform.ts";
import { Thread } from "./thread.ts";

/** How long a job may hold a worker before those waiting for it go to another. */
const PATIENCE_MS = 2000;
const MOST_THREADS = 4;

interface Waiter {
  preferred?: Thread;
  start(thread: Thread): void;
}

/** Lends workers to jobs in turn. There is one worker, and so one cache, until a long job makes others wait. */
export class Pool {
  #platform?: Promise<Platform>;
  readonly #threads: Thread[] = [];
  readonly #busySince = new Map<Thread, number>();
  #waiters: Waiter[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly load: () => Promise<Platform>) {}

  /** Runs a job with a worker to itself: if it can, the one `preferred` for what it has cached. */
  async use<Result>(job: (thread: Thread) => Promise<Result>, preferred?: Thread): Promise<Result> {
    this.#platform ??= this.load().catch((error: unknown) => {
      this.#platform = undefined;
      throw error;
    });
    const platform = await this.#platform;
    const thread = await new Promise<Thread>((start) => {
      this.#waiters.push({ preferred, start });
      this.#dispatch(platform);
    });
    try {
      return await job(thread);
    } finally {
      this.#busySince.delete(thread);
      this.#dispatch(platform);
    }
  }

  #dispatch(platform: Platform): void {
    clearTimeout(this.#timer);
    this.#waiters = this.#waiters.filter(({ preferred, start }) => {
      const thread = this.#available(platform, preferred);
      if (!thread) return true;
      this.#busySince.set(thread, performance.now());
      start(thread);
      return false;
    });
    if (this.#waiters.length) this.#timer = setTimeout(() => this.#dispatch(platform), PATIENCE_MS / 8);
  }

  #available(platform: Platform, preferred?: Thread): Thread | undefined {
    for (const thread of preferred ? [preferred, ...this.#threads] : this.#threads) {
      const since = this.#busySince.get(thread);
      if (since === undefined) return thread;
      if (performance.now() - since < PATIENCE_MS) return undefined;
    }
    if (this.#threads.length === MOST_THREADS) return undefined;
    this.#threads.push(new Thread(platform));
    return this.#threads.at(-1);
  }
}
