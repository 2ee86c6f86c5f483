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
  /** A page's module is only the core of the engine. This is the rest, once `loadRest` has fetched it. */
  rest?: WebAssembly.Module;
  loadRest?(): Promise<void>;
  spawn(receive: (reply: Reply) => void): Port;
}

let earlyResponse: Response | undefined;

/** Takes over a download of the engine that began before this code arrived. The next platform uses it. */
export function takeOverRequest(response: Response): void {
  earlyResponse = response;
}

/** `onProgress` hears how many bytes of the engine have arrived, counted after decompression. */
export async function browserPlatform(wasm: URL, onProgress?: (bytes: number) => void): Promise<Platform> {
  const request = earlyResponse ?? fetch(wasm);
  earlyResponse = undefined;
  const module = await compile(await request, onProgress);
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

export async function fetchModule(wasm: URL, onProgress: (bytes: number) => void): Promise<WebAssembly.Module> {
  return compile(await fetch(wasm), onProgress);
}

async function compile(response: Response, onProgress?: (bytes: number) => void): Promise<WebAssembly.Module> {
  const type = response.headers.get("content-type");
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${response.url}`);
  // Some servers answer with their front page for any file that they lack.
  if (type?.startsWith("text/html")) throw new Error(`the server sent a web page in place of ${response.url}`);
  if (onProgress) void countBytes(response.clone(), onProgress);
  if (type === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

async function countBytes({ body }: Response, onProgress: (bytes: number) => void): Promise<void> {
  if (!body) return;
  const reader = body.getReader();
  let bytes = 0;
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      bytes += part.value.length;
      onProgress(bytes);
    }
  } catch {
    // The compiler reads the same download, and reports its failure.
  }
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
