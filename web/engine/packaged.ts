import { browserPlatform, nodePlatform } from "./platform.ts";
import { Pool } from "./pool.ts";

/** Where the wasm is, relative to this script. The build supplies it. */
declare const ENGINE_ADDRESS: string;

/** The engine of the package's module and command, which lie beside the wasm in dist/. */
export const pool: Pool = new Pool(() => {
  const wasm = new URL(ENGINE_ADDRESS, import.meta.url);
  const isNode = wasm.protocol === "file:" && globalThis.process?.versions?.node !== undefined;
  return isNode ? nodePlatform(wasm) : browserPlatform(wasm);
});
