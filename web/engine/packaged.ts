import { browserPlatform, nodePlatform } from "./platform.ts";
import { Pool } from "./pool.ts";

/** The engine of the package's module and command, which lie beside the wasm in dist/. */
export const pool: Pool = new Pool(() => {
  const wasm = new URL("./staircase.wasm", import.meta.url);
  const isNode = wasm.protocol === "file:" && globalThis.process?.versions?.node !== undefined;
  return isNode ? nodePlatform(wasm) : browserPlatform(wasm);
});
