import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT, scratchFolder } from "./support/product.ts";

const [source, project] = [scratchFolder(), scratchFolder()];
const inProject = (program: string, words: string[], input = "") =>
  execFileSync(program, words, { cwd: project, input, encoding: "utf8" });
const command = path.join(project, "node_modules/.bin/staircase");

// Packed from a copy without the `prepare` script, which would rebuild dist/ under the other tests.
const manifest = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"));
writeFileSync(path.join(source, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
cpSync(path.join(ROOT, "dist"), path.join(source, "dist"), { recursive: true });
writeFileSync(path.join(project, "package.json"), '{ "type": "module" }');
inProject("npm", ["install", "--offline", "--no-audit", `./${inProject("npm", ["pack", "--silent", source]).trim()}`]);

/** Compiles a program with `tsc --strict`, runs it, and gives what it prints. */
function compileAndRun(program: string): string {
  writeFileSync(path.join(project, "program.ts"), program);
  const compiler = path.join(ROOT, "node_modules/typescript/bin/tsc");
  inProject(process.execPath, [compiler, "--strict", "--module", "nodenext", "program.ts"]);
  return inProject(process.execPath, ["program.js"]);
}

test("the example in docs/api.md passes tsc --strict, and prints what its comments say", () => {
  const [, example] = readFileSync(path.join(ROOT, "docs/api.md"), "utf8").match(/```ts\n([^`]*)```/) ?? [];
  const comments = [...example.matchAll(/\/\/ (.*)/g)].map(([, comment]) => `${comment}\n`);
  assert.equal(compileAndRun(example), comments.join(""));
});

test("installed from its tarball, the package has a typed run", () => {
  const program = `import { run } from "${manifest.name}";
    const { value } = (await run({ source: "groebner(x^2 - y, x)" })).cells[0];
    if (value?.type === "ideal") console.log(value.generators.join());
    // @ts-expect-error
    export const misuse = () => run({ source: 1 });`;
  assert.equal(compileAndRun(program), "x,y\n");
});

test("its command evaluates a sheet, and serves the site on a second port when the first is taken", async (t) => {
  assert.equal(inProject(command, ["-"], "(x + 1)^2"), "x^2 + 2*x + 1\n");
  const start = async (port: string) => {
    const server = spawn(command, ["serve", "--port", port]);
    t.after(() => server.kill());
    return new URL(String(await once(server.stdout, "data")).match(/http:\S+/)?.[0] ?? "");
  };
  const first = await start("0");
  const second = await start(first.port);
  assert.equal(second.hostname, "127.0.0.1");
  assert.notEqual(second.port, first.port);
  for (const file of ["", "widget.js", "embed.html"]) assert.equal((await fetch(new URL(file, second))).status, 200);
  assert.equal((await fetch(`${second}..%2Fcommand.js`)).status, 404);
});
