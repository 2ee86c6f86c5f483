// Whether cost grows with the job: each task at one size and at four times that size, and memory over many edits.
import { readFileSync } from "node:fs";
import { run } from "../dist/staircase.js";
import { Engine, initSync } from "../web/generated/wasm/staircase.js";

const range = (count, item) => Array.from({ length: count }, (_, at) => item(at));

async function time(source) {
  const start = performance.now();
  const failure = (await run({ source })).cells.find(({ error }) => error);
  if (failure) throw new Error(failure.error.message);
  return performance.now() - start;
}

const TASKS = [
  ["statements", 500, (n) => `ring QQ[x,y]\nf0 = x\n${range(n, (k) => `f${k + 1} = f${k} + ${k}y`).join("\n")}`],
  ["terms", 100_000, (n) => range(n, (k) => `${k + 1}*x^${k % 300}*y^${Math.floor(k / 300)}`).join(" + ")],
];
for (const [noun, size, sheet] of TASKS) {
  await time(sheet(size / 4));
  const [quarter, whole] = [await time(sheet(size / 4)), await time(sheet(size))];
  console.log(`${size} ${noun}: ${whole.toFixed(0)} ms, ${(whole / quarter).toFixed(1)} times the time of a quarter`);
}

const module = readFileSync(new URL("../dist/staircase.wasm", import.meta.url));
const { memory } = initSync({ module });
const engine = new Engine();
for (let edit = 1; edit <= 4000; edit++) {
  engine.open({ source: `I = <x^2 + y^2 - ${edit}, xy - 1>\nbuchberger(I)\nsolve(I)\nplot(x^3 + y^2 - ${edit})` });
  while (engine.next_cell({ seconds: 10 }) !== "null");
  if (edit % 1000 === 0) console.log(`after ${edit} edits: ${(memory.buffer.byteLength / 2 ** 20).toFixed(1)} MB`);
}
