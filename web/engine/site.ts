import wasm from "built:wasm";
import type { OperationHelp } from "../wire.ts";
import { engineDownload } from "./download.ts";
import { browserPlatform, type Platform } from "./platform.ts";
import { Pool } from "./pool.ts";

/** The engine that every sheet on a page shares. */
export const pool: Pool = new Pool(loadEngine);

async function loadEngine(): Promise<Platform> {
  let isUnderWay = true;
  engineDownload.received(0);
  try {
    // The count of bytes may lag behind the compiler.
    return await browserPlatform(new URL(wasm, import.meta.url), (bytes) => {
      if (isUnderWay) engineDownload.received(bytes);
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
