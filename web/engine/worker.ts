import { Engine, export_script, initSync, operations } from "../generated/wasm/staircase.js";
import type { Delivery, Reply, Request } from "./messages.ts";

const reply = (message: Reply): void => self.postMessage(message);
const reportProgress = (progress: string): void => reply({ progress });
let engine: Engine;

self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    reply(answer(data));
  } catch (error) {
    reply({ crash: String(error) });
  }
});

function answer(request: Request): Delivery {
  switch (request.call) {
    case "start":
      initSync({ module: request.module });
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
