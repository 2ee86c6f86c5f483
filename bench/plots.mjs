// How long pictures take in the built wasm, through `run`, beside sampling signs on a grid in JavaScript.
import { readFileSync } from "node:fs";
import { run } from "../dist/staircase.js";

const ENVELOPE = "envelope((x - t)^2 + (y - t^2)^2 - 4, t";
const WINDOWS = 40;
const GRID = 800;

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
const report = (name, ms, remark) => console.log(`${name.padEnd(40)}${ms.toFixed(1).padStart(8)} ms  ${remark}`);

async function timed(source) {
  const start = performance.now();
  const { cells } = await run({ source });
  const ms = performance.now() - start;
  const failure = cells.find(({ error }) => error);
  if (failure) throw new Error(`${source}: ${failure.error.message}`);
  return { ms, value: cells.at(-1).value };
}

/** What an ordinary plotter does before it draws anything: the sign of the polynomial at every pixel. */
function samplingTime(polynomial) {
  const products = polynomial.replace(/([xy])\^(\d+)/g, (_, name, power) => Array(Number(power)).fill(name).join("*"));
  const f = new Function("x", "y", `return ${products}`);
  const signs = new Int8Array(GRID * GRID);
  const start = performance.now();
  for (let i = 0; i < signs.length; i++) signs[i] = Math.sign(f((i % GRID) / 66 - 6, i / GRID / 66 - 3));
  return performance.now() - start;
}

const lines = readFileSync(new URL("../tests/cases/plots.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");
await timed("plot(x^2 + 3y^2 - 5)");
const firsts = [];
for (const { id, source } of lines.map((line) => JSON.parse(line))) firsts.push({ id, ...(await timed(source)) });
const slowest = firsts.reduce((a, b) => (b.ms > a.ms ? b : a));
report(`First picture, median of ${firsts.length}`, median(firsts.map(({ ms }) => ms)), "aim: under 30 ms");
report("First picture, slowest", slowest.ms, `aim: under 2000 ms (${slowest.id})`);

// Each call of `run` starts afresh, so the windows share a sheet, and the time of its first picture is taken off.
const windows = Array.from({ length: WINDOWS }, (_, i) => `\n${ENVELOPE}, x = -6 + ${i}/37..6, y = -3..9 - ${i}/37)`);
const opening = `ring QQ[t,x,y] lex\n${ENVELOPE})`;
const { value } = await timed(opening);
const redraws = [];
for (let i = 0; i < 5; i++) {
  redraws.push(((await timed(opening + windows.join(""))).ms - (await timed(opening)).ms) / WINDOWS);
}
const sampling = median(Array.from({ length: 5 }, () => samplingTime(value.generators[0])));
report("New window of the degree-6 envelope", median(redraws), "aim: under 10 ms, with its family");
report(`Its signs on a grid of ${GRID} × ${GRID}`, sampling, `ratio ${(median(redraws) / sampling).toFixed(2)}`);
