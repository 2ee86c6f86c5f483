// The wasm that was last built, run in the build's own process.
import { readFileSync } from "node:fs";
import type { Recording } from "../engine/recording.ts";
import { Engine, initSync } from "../generated/wasm/staircase.js";
import type { Cell } from "../wire.ts";

const WASM = "web/generated/wasm/staircase_bg.wasm";

/** A page gets the same engine in two parts. It fetches the second when a sheet first needs it. */
export const CORE = "web/generated/wasm/staircase.wasm";
export const REST = "web/generated/wasm/rest.wasm";

/** A slow machine must not change what is recorded. */
const SECONDS = 600;

/** Evaluates a sheet. An error in it fails the build. */
export function record(source: string): Recording {
  initSync({ module: readFileSync(WASM) });
  const engine = new Engine();
  const outline = engine.open({ source });
  const cells = outline.statements.map((): Cell => JSON.parse(engine.next_cell({ seconds: SECONDS })));
  engine.free();
  const error = cells.find((cell) => cell.error)?.error;
  if (error) throw new Error(`line ${error.line} of this sheet fails: ${error.message}\n${source}`);
  return { source, outline, cells };
}
