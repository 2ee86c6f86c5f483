import { Engine, export_script, initSync, operations } from "../generated/wasm/staircase.js";
import type { Reply, Request } from "./messages.ts";

const reply = (message: Reply): void => self.postMessage(message);
const host = { now: (): number => performance.now(), report: (progress: string): void => reply({ progress }) };
let engine: Engine;

self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    reply({ answer: answer(data) });
  } catch (error) {
    reply({ fault: String(error) });
  }
});

function answer(request: Request): string {
  switch (request.call) {
    case "start":
      initSync({ module: request.module });
      engine = new Engine(host);
      return "null";
    case "forget":
      engine.free();
      engine = new Engine(host);
      return "null";
    case "open":
      return engine.open(request.source);
    case "next":
      return engine.next_cell(request.seconds);
    case "skip":
      return engine.skip_cell(request.reason);
    case "operations":
      return operations();
    case "export":
      return export_script(request.source, request.system);
  }
}
