import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { installTarball } from "./support/package.ts";
import { ROOT } from "./support/product.ts";

const manifest = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"));
const { project, warnings } = installTarball();
const inProject = (program: string, words: string[], input = "") =>
  execFileSync(program, words, { cwd: project, input, encoding: "utf8" });
const command = path.join(project, "node_modules/.bin/staircase");

/** Compiles a program with `tsc --strict`, runs it, and gives what it prints. */
function compileAndRun(program: string, file = "program.ts", nodeOptions: string[] = []): string {
  writeFileSync(path.join(project, file), program);
  const compiler = path.join(ROOT, "node_modules/typescript/bin/tsc");
  inProject(process.execPath, [compiler, "--strict", "--module", "node16", file]);
  return inProject(process.execPath, [...nodeOptions, file.replace(/ts$/, "js")]);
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

test("installing the tarball runs no script and gives no warning", () => {
  assert.equal(warnings, "");
});

test("it can be required, by a Node that cannot require ES modules", () => {
  const program = `import staircase = require("${manifest.name}");
    staircase.run({ source: "(x + 1)^2" }).then(({ cells }) => console.log(cells[0].text));`;
  const asEarlyNode = ["--no-experimental-require-module"].filter((flag) =>
    process.allowedNodeEnvironmentFlags.has(flag),
  );
  assert.equal(compileAndRun(program, "required.cts", asEarlyNode), "x^2 + 2*x + 1\n");
});

test("its command builds pages outside the checkout", () => {
  inProject(command, ["build", "-", "--out", "pages"], "(x + 1)^2");
  assert.match(readFileSync(path.join(project, "pages/sheet.html"), "utf8"), /source="\(x \+ 1\)\^2"/);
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
