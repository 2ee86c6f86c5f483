import type { Answer, Answers, Reply, Request } from "./messages.ts";
import type { Platform, Port } from "./platform.ts";

/**
 * Why a request got no answer. The worker is gone, and its cache with it. An `incomplete` worker lacked the rest of the
 * engine, which the next one has; unless that could not be fetched, which is `offline`.
 */
export class Interruption extends Error {
  constructor(
    readonly kind: "stopped" | "superseded" | "overdue" | "crashed" | "incomplete" | "offline",
    detail = "",
  ) {
    super(detail);
  }
}

interface Pending {
  resolve(answer: Answer): void;
  reject(interruption: Interruption): void;
  onProgress?(progress: string): void;
}

const OFFLINE =
  "This needs a part of Staircase that could not be downloaded. Check the connection and try again, or reload the page.";
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The engine keeps its own time. This wait, in ms, is for a single step of arithmetic that outlasts the limit. */
function patienceFor(request: Request): number {
  return "seconds" in request ? request.seconds * 1100 + 2000 : Number.POSITIVE_INFINITY;
}

/** A worker that answers one request at a time, and is replaced when it is stopped or crashes. */
export class Thread {
  #port?: Port;
  #pending?: Pending;

  constructor(private readonly platform: Platform) {}

  async ask<Call extends keyof Answers>(
    request: Request & { call: Call },
    onProgress?: (progress: string) => void,
  ): Promise<Answers[Call]> {
    try {
      return await this.#askOnce<Call>(request, onProgress);
    } catch (error) {
      if (!(error instanceof Interruption) || error.kind !== "incomplete") throw error;
      await this.platform.loadRest?.().catch(() => {
        throw new Interruption("offline", OFFLINE);
      });
      // A new worker has no open sheet, so the caller must start that again.
      if (request.call === "next") throw error;
      return this.#askOnce<Call>(request, onProgress);
    }
  }

  async #askOnce<Call extends keyof Answers>(
    request: Request & { call: Call },
    onProgress?: (progress: string) => void,
  ): Promise<Answers[Call]> {
    const port = this.#port ?? (await this.#start());
    const patience = patienceFor(request);
    const overdue = (): void => this.#end(new Interruption("overdue"));
    const watchdog = patience <= LONGEST_TIMER_MS ? setTimeout(overdue, patience) : undefined;
    try {
      return (await this.#send(port, request, onProgress)) as Answers[Call];
    } finally {
      clearTimeout(watchdog);
    }
  }

  /** Abandons the request in hand, if there is one. */
  stop(why: "stopped" | "superseded"): void {
    if (this.#pending) this.#end(new Interruption(why));
  }

  async #start(): Promise<Port> {
    const port: Port = this.platform.spawn((reply) => {
      if (this.#port === port) this.#receive(reply);
    });
    this.#port = port;
    const { module, rest } = this.platform;
    await this.#send(port, { call: "start", module, rest }).catch((error: Interruption) => {
      throw error.kind === "crashed" ? new Error(error.message) : error;
    });
    return port;
  }

  #send(port: Port, request: Request, onProgress?: (progress: string) => void): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#pending = { resolve, reject, onProgress };
      port.keepAlive?.(true);
      port.post(request);
    });
  }

  #receive(reply: Reply): void {
    if ("progress" in reply) this.#pending?.onProgress?.(reply.progress);
    else if ("crash" in reply) this.#end(new Interruption("crashed", reply.crash));
    else if ("lacksRest" in reply) this.#end(new Interruption("incomplete"));
    else {
      this.#port?.keepAlive?.(false);
      this.#pending?.resolve("json" in reply ? JSON.parse(reply.json) : reply.answer);
      this.#pending = undefined;
    }
  }

  #end(interruption: Interruption): void {
    this.#port?.terminate();
    this.#pending?.reject(interruption);
    this.#port = this.#pending = undefined;
  }
}
