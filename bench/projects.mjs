// Gröbner fans, resolutions and toric ideals in the built wasm, through `run`, beside gfan, Singular and 4ti2.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { run } from "../dist/staircase.js";

const SCRATCH = mkdtempSync(`${tmpdir()}/staircase-`);
process.on("exit", () => rmSync(SCRATCH, { recursive: true }));

const range = (count) => Array.from({ length: count }, (_, at) => at);
const pairs = (count) => range(count).flatMap((j) => range(j).map((i) => [i, j]));
const names = (count) => range(count).map((at) => `x${at + 10}`);

/** The 2 by 2 minors of a matrix whose entry in row i and column j is the variable in the place `at(i, j)`. */
function minors(height, width, at) {
  const variables = names(at(height - 1, width - 1) + 1);
  const x = (i, j) => variables[at(i, j)];
  const minor = ([i, k], [j, l]) => `${x(i, j)}*${x(k, l)}-${x(i, l)}*${x(k, j)}`;
  return {
    variables,
    polynomials: pairs(height).flatMap((rows) => pairs(width).map((columns) => minor(rows, columns))),
  };
}

const generic = (height, width) => minors(height, width, (i, j) => i * width + j);
const normalCurve = (degree) => minors(2, degree, (i, j) => i + j);

/** The products of neighbours around a cycle, or those less the square of the next variable. */
function cycle(count, withSquares) {
  const variables = names(count);
  const x = (at) => variables[at % count];
  return {
    variables,
    polynomials: range(count).map((i) => `${x(i)}*${x(i + 1)}${withSquares ? `-${x(i + 3)}^2` : ""}`),
  };
}

const FANS = {
  "minors 3x3": generic(3, 3),
  "minors 2x6": generic(2, 6),
  "normal quintic": normalCurve(5),
  "three surfaces": { variables: ["a", "b", "c"], polynomials: ["a^4+b^3+c^2-1", "a^2+b^2+c-1", "a^3+b^4+c^3-1"] },
};

const RESOLUTIONS = {
  "normal octic": normalCurve(8),
  "normal nonic": normalCurve(9),
  "minors 3x4": generic(3, 4),
  "edges of a 12-cycle": cycle(12, false),
  "7 cyclic binomials": cycle(7, true),
};

/** The row and column sums of a table. */
const table = (height, width) => [
  ...range(height).map((i) => range(height * width).map((x) => Number(Math.floor(x / width) === i))),
  ...range(width).map((j) => range(height * width).map((x) => Number(x % width === j))),
];
const powers = (count, width) => range(count).map((power) => range(width).map((x) => x ** power));
const residues = (count, width, modulus) =>
  range(count).map((power) => range(width).map((x) => ((x + 1) ** power % 17) % modulus));

const TORIC = {
  "tables 4x4": table(4, 4),
  "normal curve, 16 variables": powers(2, 16),
  "moments to 2, 14 variables": powers(3, 14),
  "residues 4x16": residues(4, 16, 5),
  "residues 5x16": residues(5, 16, 4),
  "knapsack, 16 variables": [range(16).map((x) => 101 + 7 * x * x + x)],
};

async function ours(variables, call) {
  const start = performance.now();
  const used = process.cpuUsage();
  const { value, error } = (await run({ source: `ring QQ[${variables}]\n${call}` })).cells.at(-1);
  if (error) throw new Error(error.message);
  const { user, system } = process.cpuUsage(used);
  // The clock counts waiting for a busy machine, and processor time counts V8's compiler threads.
  return { ms: Math.min(performance.now() - start, (user + system) / 1e3), value };
}

/** Runs a peer, and measures its processor time. */
function peer(words, input) {
  const script = 'TIMEFORMAT="%3U %3S"; time "$@"';
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script, "bash", ...words], options);
  if (status !== 0) throw new Error(`${words[0]} failed: ${stderr}`);
  const [user, system] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
  return { ms: 1e3 * (user + system), stdout };
}

async function fan({ variables, polynomials }) {
  const { ms, value } = await ours(variables, `groebner_fan(<${polynomials}>)`);
  const gfan = peer(["gfan", "_bases"], `Q[${variables}]{${polynomials}}`);
  return [ms, value.count, gfan.ms, gfan.stdout.match(/\{[^{}]*\}/g).length];
}

/** Singular's time leaves out its start. Its clock is coarse, so a quick method is repeated. */
async function resolution(method, { variables, polynomials }) {
  const { ms, value } = await ours(variables, `resolution(<${polynomials}>)`);
  const input = `system("--ticks-per-sec", 1000); ring r = 0,(${variables}),dp; ideal I = ${polynomials};
    list F; int runs; int start = timer; while (timer - start < 200) { F = ${method}; runs++; }
    int ticks = timer - start; int largest;
    for (int i = 1; i <= size(F); i++) { if (size(F[i]) > largest) { largest = size(F[i]); } }
    ticks, runs, largest; quit;`;
  const output = execFileSync("Singular", ["-q", "--no-rc"], { input, encoding: "utf8" });
  const [, ticks, runs, largest] = output.match(/^(\d+) (\d+) (\d+)$/m).map(Number);
  return [ms, Math.max(...value.ranks), ticks / runs, largest];
}

async function toric(matrix) {
  const { ms, value } = await ours(names(matrix[0].length), `toric_ideal(${JSON.stringify(matrix)})`);
  const project = `${SCRATCH}/toric`;
  writeFileSync(`${project}.mat`, fourTiTwoText(matrix));
  writeFileSync(`${project}.cost`, fourTiTwoText(grevlexRows(matrix[0].length)));
  const theirs = peer(["4ti2-groebner", "-q", project], "");
  return [ms, value.generators.length, theirs.ms, Number.parseInt(readFileSync(`${project}.gro`, "utf8"), 10)];
}

const fourTiTwoText = (rows) => `${rows.length} ${rows[0].length}\n${rows.map((row) => row.join(" ")).join("\n")}\n`;
const grevlexRows = (width) => [
  range(width).map(() => 1),
  ...range(width).map((row) => range(width).map((x) => (x === width - 1 - row ? -1 : 0))),
];

async function compare(peerName, unit, aim, measure, inputs) {
  // The first call compiles the wasm's functions.
  await measure(Object.values(inputs)[0]);
  const logarithms = [];
  for (const [name, input] of Object.entries(inputs)) {
    const [ms, size, peerMs, peerSize] = await measure(input);
    if (size !== peerSize) throw new Error(`${name}: ${unit} ${size}, not ${peerSize}`);
    const ratio = ms / Math.max(peerMs, 1);
    logarithms.push(Math.log(ratio));
    const time = (value) => `${value.toFixed(0).padStart(6)} ms`;
    console.log(
      `${name.padEnd(28)}${`${unit} ${size}`.padEnd(16)}${time(ms)}  ${peerName} ${time(peerMs)}  ratio ${ratio.toFixed(2)}`,
    );
  }
  const mean = Math.exp(logarithms.reduce((sum, own) => sum + own) / logarithms.length);
  console.log(`geometric mean ${mean.toFixed(2)} of ${peerName} (aim: at most ${aim})\n`);
}

const wanted = (part) => process.argv.length < 3 || process.argv.includes(part);
if (wanted("fans")) await compare("gfan", "cones", 3, fan, FANS);
if (wanted("resolutions")) {
  const routes = { "Singular's mres": "mres(I, 0)", "Singular's fres": "minres(fres(std(I), 0))" };
  for (const [name, method] of Object.entries(routes)) {
    await compare(name, "rank", 3, (input) => resolution(method, input), RESOLUTIONS);
  }
}
if (wanted("toric")) await compare("4ti2", "binomials", 10, toric, TORIC);
