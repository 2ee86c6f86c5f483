import { Engine, export_script, initSync, operations } from "../generated/wasm/staircase.js";
import type { Delivery, Reply, Request } from "./messages.ts";

const reply = (message: Reply): void => self.postMessage(message);
const reportProgress = (progress: string): void => reply({ progress });
let engine: Engine;
/** The core of a split engine sets this when it calls into the rest before that is linked. */
let lacksRest: WebAssembly.Global | undefined;

self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    reply(answer(data));
  } catch (error) {
    reply(lacksRest?.value ? { lacksRest: true } : { crash: String(error) });
  }
});

function start(module: WebAssembly.Module, rest?: WebAssembly.Module): void {
  const core = initSync({ module }) as unknown as WebAssembly.Exports;
  lacksRest = core.lacks_rest as WebAssembly.Global | undefined;
  // The rest puts its own functions in the table of the core.
  if (rest) new WebAssembly.Instance(rest, { core });
}

function answer(request: Request): Delivery {
  switch (request.call) {
    case "start":
      start(request.module, request.rest);
      engine = new Engine(reportProgress);
      return { answer: null };
    case "forget":
      engine.free();
      engine = new Engine(reportProgress);
      return { answer: null };
    case "open":
      return { answer: engine.open(request) };
    case "next":
      return { json: engine.next_cell(request) };
    case "attempt":
      return { answer: engine.attempt(request) };
    case "operations":
      return { answer: operations() };
    case "export":
      return { answer: export_script(request) };
  }
}
