import script from "built:worker";
import type { Reply, Request } from "./messages.ts";

/** A running worker. */
export interface Port {
  post(request: Request): void;
  terminate(): void;
  /** Whether the worker keeps a Node process from ending. */
  keepAlive?(busy: boolean): void;
}

/** The compiled engine, and the means to start workers. */
export interface Platform {
  module: WebAssembly.Module;
  spawn(receive: (reply: Reply) => void): Port;
}

export async function browserPlatform(wasm: URL): Promise<Platform> {
  const response = await fetch(wasm);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${wasm}`);
  const streams = response.headers.get("content-type") === "application/wasm";
  const module = await (streams
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer()));
  // A classic worker from a blob is the kind that a page of another origin, or of none, may start.
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const spawn = (receive: (reply: Reply) => void): Port => {
    const worker = new Worker(address, { name: "staircase" });
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => receive(data);
    worker.onerror = (event: ErrorEvent): void => {
      event.preventDefault();
      receive({ crash: event.message ?? "this page may not start a worker" });
    };
    return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
  };
  return { module, spawn };
}

export async function nodePlatform(wasm: URL): Promise<Platform> {
  const { readFile } = await builtIn<typeof import("node:fs/promises")>("fs/promises");
  const { Worker } = await builtIn<typeof import("node:worker_threads")>("worker_threads");
  const module = await WebAssembly.compile(new Uint8Array(await readFile(wasm)));
  const program = `import("node:worker_threads").then((threads) => threads.parentPort).then((self) => { ${script} })`;
  const spawn = (receive: (reply: Reply) => void): Port => {
    const worker = new Worker(program, { eval: true });
    worker.on("message", receive).on("error", (error: Error) => receive({ crash: error.message }));
    return {
      post: (request) => worker.postMessage(request),
      terminate: () => void worker.terminate(),
      keepAlive: (busy) => (busy ? worker.ref() : worker.unref()),
    };
  };
  return { module, spawn };
}

/** Imports a module of Node's in a way that bundlers for the browser leave alone. */
function builtIn<Module>(name: string): Promise<Module> {
  const specifier = `node:${name}`;
  return import(/* webpackIgnore: true */ /* @vite-ignore */ specifier);
}
