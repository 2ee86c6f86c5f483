import type {
  AttemptReply,
  AttemptRequest,
  Cell,
  ExportReply,
  ExportRequest,
  NextRequest,
  OpenRequest,
  OperationHelp,
  Outline,
} from "../wire.ts";

/** A worker is asked one of these at a time. */
export type Request =
  | { call: "start"; module: WebAssembly.Module; rest?: WebAssembly.Module }
  | { call: "forget" }
  | ({ call: "open" } & OpenRequest)
  | ({ call: "next" } & NextRequest)
  | ({ call: "attempt" } & AttemptRequest)
  | { call: "operations" }
  | ({ call: "export" } & ExportRequest);

/** Each call has one type of answer. */
export interface Answers {
  start: null;
  forget: null;
  open: Outline;
  next: Cell;
  attempt: AttemptReply;
  operations: OperationHelp[];
  export: ExportReply;
}

export type Answer = Answers[keyof Answers];

/** An answer comes as a value, or as JSON text where it may be large. */
export type Delivery = { answer: Answer } | { json: string };

/** A worker tells of any amount of progress, and then answers. After a crash it is of no more use, and the same holds if it lacked the rest of the engine. */
export type Reply = { progress: string } | Delivery | { crash: string } | { lacksRest: true };
