/** What a worker is asked, one request at a time. */
export type Request =
  | { call: "start"; module: WebAssembly.Module }
  | { call: "forget" }
  | { call: "open"; source: string }
  | { call: "next"; seconds: number }
  | { call: "skip"; reason: string }
  | { call: "operations" }
  | { call: "export"; source: string; system: string };

/** Any amount of progress, then an answer in JSON or a fault, after which the worker is of no more use. */
export type Reply = { progress: string } | { answer: string } | { fault: string };
