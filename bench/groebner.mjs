// Reduced Gröbner bases in the built wasm, through a whole call of `run`, beside Singular's `std` and msolve.
//
//   cargo xtask bench groebner [--limit=SECONDS] [--no-singular] [SYSTEM/FIELD[/lex]...]     as in cyclic-7/p eco-10/QQ
import { parseArgs } from "node:util";
import { run } from "../dist/staircase.js";
import { fingerprint } from "./groebner/fingerprint.mjs";
import { installMsolve, msolve, singular, staircase } from "./groebner/programs.mjs";
import { system } from "./groebner/systems.mjs";

const PRIME = 1073741827;
const CASES = `cyclic-7/p cyclic-8/p katsura-9/p katsura-10/p eco-12/p noon-8/p reimer-7/p quadrics-10/p
  cyclic-7/QQ katsura-8/QQ katsura-9/QQ eco-10/QQ noon-7/QQ reimer-6/QQ quadrics-7/QQ
  katsura-9/p/lex cyclic-7/p/lex katsura-6/QQ/lex cyclic-6/QQ/lex`.split(/\s+/);
const TEXTBOOK = "ring QQ[x,y,z] lex\ngroebner(<x^2 + y + z - 1, x + y^2 + z - 1, x + y + z^2 - 1>)";

const options = { limit: { type: "string", default: "25" }, "no-singular": { type: "boolean" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const limit = Math.ceil(Number(values.limit));
const row = (cells) =>
  console.log(`| ${cells.map((cell, at) => (at ? cell.padStart(10) : cell.padEnd(18))).join(" | ")} |`);

/** The quickest of three runs, or of fewer if they are long. */
function best(measure) {
  let result = measure();
  for (let i = 0; i < 2 && result.seconds < 3; i++) {
    const next = measure();
    if (next.seconds < result.seconds) result = next;
  }
  return result;
}

function compare(name) {
  const [family, field, order = "grevlex"] = name.split("/");
  const [input, p] = [system(family), field === "QQ" ? 0 : PRIME];
  const ours = best(() => staircase(input, p, 600, order));
  const expected = fingerprint(ours.basis, p);
  const measure = (label, program) => {
    const result = best(program);
    if (result.basis && fingerprint(result.basis, p) !== expected)
      throw new Error(`${name}: ${label} finds another basis`);
    return { seconds: result.seconds, over: result.basis ? "" : "> " };
  };
  // msolve prints bases in grevlex only.
  const [plain, random] = [[], ["-l", "44"]].map((more) =>
    order === "grevlex" ? measure("msolve", () => msolve(input, p, limit, more)) : undefined,
  );
  const std = values["no-singular"] ? undefined : measure("Singular", () => singular(input, p, limit, order));
  const ratios = {
    "Staircase / msolve": plain && ours.seconds / plain.seconds,
    "Staircase / the better msolve": plain && ours.seconds / Math.min(plain.seconds, random.seconds),
    "Singular / Staircase, at least": std && std.seconds / ours.seconds,
  };
  const time = (peer) => (peer ? peer.over + peer.seconds.toFixed(2) : "");
  const [slower, , faster] = Object.values(ratios);
  const own = [name, ours.seconds.toFixed(2), ours.megabytes.toFixed(0)];
  row([
    ...own,
    time(plain),
    time(random),
    time(std),
    slower?.toFixed(2) ?? "",
    std ? std.over + faster.toFixed(0) : "",
  ]);
  return { group: `${order} over ${p ? "GF(p)" : "QQ"}`, ratios };
}

installMsolve();
row(["Seconds", "Staircase", "peak MB", "msolve", "-l 44", "Singular", "÷ msolve", "Singular ÷"]);
row(Array(8).fill("---"));
const results = (positionals.length ? positionals : CASES).map(compare);
console.log("\nGeometric means");
for (const group of new Set(results.map((result) => result.group))) {
  const members = results.filter((result) => result.group === group).map(({ ratios }) => ratios);
  for (const label of Object.keys(members[0]).filter((label) => members[0][label])) {
    const mean = Math.exp(members.reduce((sum, ratios) => sum + Math.log(ratios[label]), 0) / members.length);
    console.log(`  ${group}: ${label} = ${mean.toFixed(2)}`);
  }
}

const times = [];
for (let i = 0; i < 201; i++) {
  const start = performance.now();
  await run({ source: TEXTBOOK });
  times.push(performance.now() - start);
}
console.log(`\nA textbook basis in lex: ${times.sort((a, b) => a - b)[100].toFixed(2)} ms, the median of 201 calls`);
