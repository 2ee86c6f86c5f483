import { existsSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { exportScript, SYSTEMS } from "../engine/export.ts";
import { pool } from "../engine/packaged.ts";
import { decodeSheet } from "../files/decode.ts";
import { run } from "../staircase.ts";
import type { Cell } from "../wire.ts";
import { buildPages, type SheetFile } from "./build.ts";
import { serve } from "./serve.ts";

const SITE = fileURLToPath(new URL("site", import.meta.url));
const SYSTEM_NAMES: string[] = SYSTEMS.map(({ system }) => system);
const USAGE = `usage: staircase FILE [--json] [--seconds N]   evaluate a sheet; - reads standard input
       staircase FILE --export SYSTEM          write it as a script for another system
       staircase build FILE... --out DIR       write a folder of live pages, one for each sheet
       staircase serve [--port N]              serve the playground on this machine

SYSTEM is one of ${SYSTEM_NAMES.join(", ")}.
Each statement may take N seconds, 60 unless given.
The exit status is 0 if all went well, 1 if a statement failed, and 2 if the sheet could not be run.`;

const OPTIONS = {
  json: { type: "boolean" },
  seconds: { type: "string" },
  export: { type: "string" },
  out: { type: "string" },
  port: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help || values.version) return console.log(values.help ? USAGE : version);
  const allowOnly = (...options: string[]): void => {
    const stray = Object.keys(values).find((option) => !options.includes(option));
    if (stray) throw new Error(`--${stray} does not apply here\n${USAGE}`);
  };
  const [file, ...others] = positionals;
  // A sheet may itself be called `build`.
  if (file === "build" && (others.length || values.out !== undefined || !isFile(file))) {
    allowOnly("out");
    return writePages(others, values.out);
  }
  if (positionals.length !== 1) throw new Error(`give one file, or build, or serve\n${USAGE}`);
  if (file === "serve") {
    allowOnly("port");
    return servePlayground(values.port ?? "8417");
  }
  if (values.export !== undefined) {
    allowOnly("export");
    return printScript(file, values.export.toLowerCase());
  }
  allowOnly("json", "seconds");
  return printCells(file, values.seconds, values.json);
}

function isFile(name: string): boolean {
  return existsSync(name) && statSync(name).isFile();
}

async function writePages(files: string[], folder?: string): Promise<void> {
  if (!files.length || !folder) throw new Error(`build takes one or more files, and --out with a folder\n${USAGE}`);
  const sheets: SheetFile[] = [];
  for (const file of files) sheets.push({ file, source: await readSheet(file) });
  console.log(`Wrote ${await buildPages(sheets, SITE, folder)}. Open it, or publish the whole folder.`);
}

async function servePlayground(port: string): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`--port takes 0 to 65535, not ${port}`);
  const { address } = await serve(SITE, Number(port));
  console.log(`Staircase is at ${address} (Ctrl-C stops it)`);
}

async function printScript(file: string, system: string): Promise<void> {
  if (!SYSTEM_NAMES.includes(system)) throw new Error(`--export takes one of ${SYSTEM_NAMES.join(", ")}`);
  console.log((await exportScript(pool, await readSheet(file), system)).trimEnd());
}

async function printCells(file: string, limit?: string, asJson?: boolean): Promise<void> {
  const seconds = limit === undefined ? undefined : Number(limit);
  if (seconds !== undefined && !(seconds > 0)) throw new Error(`--seconds takes a number above 0, not ${limit}`);
  const result = await run({ source: await readSheet(file), seconds });
  if (asJson) console.log(JSON.stringify(result));
  else for (const cell of result.cells) printCell(file === "-" ? "stdin" : file, cell);
  if (result.cells.some((cell) => cell.error)) process.exitCode = 1;
}

function printCell(file: string, { text, notes, error }: Cell): void {
  if (error) console.error(`${file}:${error.line}:${error.column}: ${error.code} error: ${error.message}`);
  else console.log(text);
  if (error?.fix) console.error(`  hint: ${error.fix.label}`);
  for (const note of notes ?? []) console.log(`  note: ${note}`);
}

async function readSheet(file: string): Promise<string> {
  try {
    const { text, warning } = decodeSheet(await (file === "-" ? buffer(process.stdin) : readFile(file)));
    if (warning) console.error(`staircase: ${file}: ${warning}`);
    return text;
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const reasons: Record<string, string> = { ENOENT: "there is no such file", EISDIR: "it is a folder" };
    throw new Error(`cannot read ${file}: ${reasons[code] ?? message}`);
  }
}

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

main().catch((error: Error) => {
  console.error(`staircase: ${error.message}`);
  process.exitCode = 2;
});
