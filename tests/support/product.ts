// The product as built in dist/, which is all that these tests touch.
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
export const SITE: string = path.join(ROOT, "dist/site");

const built: typeof import("../../web/staircase.ts") = await import(
  pathToFileURL(path.join(ROOT, "dist/staircase.js")).href
);
export const run: typeof built.run = built.run;

/** Runs the `staircase` command. */
export function staircase(words: string[], input: string | Uint8Array = ""): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [path.join(ROOT, "dist/command.js"), ...words], { input, encoding: "utf8" });
}

export function onPath(program: string): string | undefined {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  return folders.map((folder) => path.join(folder, program)).find(existsSync);
}

/** An empty folder that goes when the tests end. */
export function scratchFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), "staircase-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const NINE = "abcdefghk";
const cyclicSum = (size: number): string =>
  [...NINE].map((_, i) => [...(NINE + NINE).slice(i, i + size)].join("*")).join(" + ");

/** A ring line and a statement, cyclic-9 over the rationals, that outlasts any test. */
export const RUNAWAY: string = `ring QQ[${[...NINE]}]
groebner(${[1, 2, 3, 4, 5, 6, 7, 8].map(cyclicSum).join(", ")}, ${[...NINE].join("*")} - 1)`;
