import { core, rest } from "built:wasm";
import sizes from "built:wasm-bytes";
import type { OperationHelp } from "../wire.ts";
import { engineDownload } from "./download.ts";
import { browserPlatform, fetchModule, type Platform } from "./platform.ts";
import { Pool } from "./pool.ts";

/** The engine that every sheet on a page shares. */
export const pool: Pool = new Pool(loadEngine);

async function loadEngine(): Promise<Platform> {
  const platform = await withProgress(sizes.core, (onProgress) =>
    browserPlatform(new URL(core, import.meta.url), onProgress),
  );
  platform.loadRest = async (): Promise<void> => {
    platform.rest ??= await withProgress(sizes.rest, restOfEngine);
  };
  return platform;
}

let fetchingRest: Promise<WebAssembly.Module> | undefined;

function restOfEngine(onProgress: (bytes: number) => void): Promise<WebAssembly.Module> {
  fetchingRest ??= fetchModule(new URL(rest, import.meta.url), onProgress).catch((error: unknown) => {
    fetchingRest = undefined;
    throw error;
  });
  return fetchingRest;
}

/** Fetches the rest of the engine before a statement needs it. If that fails, such a statement tries again. */
export function prefetchRest(): void {
  restOfEngine(() => {}).catch(() => {});
}

async function withProgress<Result>(
  size: number,
  load: (onProgress: (bytes: number) => void) => Promise<Result>,
): Promise<Result> {
  let isUnderWay = true;
  engineDownload.received(0, size);
  try {
    // The count of bytes may lag behind the compiler.
    return await load((bytes) => {
      if (isUnderWay) engineDownload.received(bytes, size);
    });
  } finally {
    isUnderWay = false;
    engineDownload.end();
  }
}

/** The table of operations; empty until `loadOperations` has finished. */
export const operations: OperationHelp[] = [];

let loading: Promise<void> | undefined;

export function loadOperations(): Promise<void> {
  loading ??= pool
    .use((thread) => thread.ask({ call: "operations" }))
    .then(
      (table) => void operations.push(...table),
      (error: unknown) => {
        loading = undefined;
        throw error;
      },
    );
  return loading;
}

export function operationNamed(word: string): OperationHelp | undefined {
  const name = word.toLowerCase();
  return operations.find((operation) => operation.name === name || operation.aliases.includes(name));
}
