// Runs the sheet on standard input in a process of its own, so that its time and memory are its alone.
import { readFileSync, writeFileSync } from "node:fs";
import { run } from "../../dist/staircase.js";

const [output, seconds] = process.argv.slice(2);
const source = readFileSync(0, "utf8");
await run({ source: "1" });
const [start, used] = [performance.now(), process.cpuUsage()];
const { cells } = await run({ source, seconds: Number(seconds) });
const [wall, { user, system }] = [(performance.now() - start) / 1e3, process.cpuUsage(used)];
const megabytes = process.resourceUsage().maxRSS / 1024;
const { value, error } = cells.at(-1);
if (error) throw new Error(error.message);
writeFileSync(output, value.generators.join(",\n"));
// The clock counts waiting for a busy machine, and processor time counts V8's compiler threads: each is an upper bound.
console.log(JSON.stringify({ seconds: Math.min(wall, (user + system) / 1e6), megabytes }));
