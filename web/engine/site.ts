import wasm from "built:wasm";
import type { OperationHelp } from "../wire.ts";
import { browserPlatform } from "./platform.ts";
import { Pool } from "./pool.ts";

/** The engine that every sheet on a page shares. */
export const pool: Pool = new Pool(() => browserPlatform(new URL(wasm, import.meta.url)));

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
