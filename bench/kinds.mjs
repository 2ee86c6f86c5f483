// Each kind of operation in the built wasm, through `run`, beside Singular or msolve. Arguments choose the kinds.
import { run } from "../dist/staircase.js";
import { installMsolve, msolveRealRoots, singularScript } from "./groebner/programs.mjs";

const KINDS = ["pictures", "solve", "theorems", "parameters", "polynomials", "graded", "decomposition", "bases"];
const LIMIT_SECONDS = 20;
/** A quicker time counts as this, since a peer needs a good part of it to start. */
const LEAST_SECONDS = 0.1;

async function ours(source) {
  const start = performance.now();
  const { cells } = await run({ source, seconds: LIMIT_SECONDS });
  const seconds = (performance.now() - start) / 1000;
  const error = cells.find((cell) => cell.error)?.error;
  if (error && error.code !== "limit") throw new Error(error.message);
  return { seconds, value: cells.at(-1).value };
}

/** A problem has a sheet, and a system for msolve or a script for Singular. `size` reads what that script counts. */
async function race({ name, source, system, script, size }) {
  const peer = system ? msolveRealRoots(system, LIMIT_SECONDS) : singularScript(script, LIMIT_SECONDS);
  const { seconds, value } = await ours(source);
  if (size && value && peer.basis !== undefined && size(value) !== Number(peer.basis)) {
    throw new Error(`${name}: Staircase counts ${size(value)}, and Singular ${peer.basis}`);
  }
  const ratio = Math.max(seconds, LEAST_SECONDS) / Math.max(peer.seconds, LEAST_SECONDS);
  const time = (taken, isFinished) => `${isFinished ? "" : "> "}${taken.toFixed(2)}`;
  const times = [time(seconds, value), system ? "msolve" : "Singular", time(peer.seconds, peer.basis !== undefined)];
  console.log(`| ${[name, ...times, ratio.toFixed(2)].join(" | ")} |`);
  return ratio;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : KINDS;
const unknown = chosen.find((kind) => !KINDS.includes(kind));
if (unknown) throw new Error(`There is no kind ${unknown}. The kinds are ${KINDS.join(", ")}.`);
installMsolve();
await ours("groebner(x^2 + y^2 - 1, xy - 2)");
console.log("| Problem | Staircase | Peer | Its time | Ratio |\n| --- | --: | --- | --: | --: |");
for (const kind of chosen) {
  const { PROBLEMS } = await import(`./kinds/${kind}.mjs`);
  let logarithms = 0;
  for (const problem of PROBLEMS) logarithms += Math.log(await race(problem));
  console.log(`| **${kind}** | | | | **${Math.exp(logarithms / PROBLEMS.length).toFixed(2)}** |`);
}
