// The package in other people's projects.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { newPage } from "../support/browser.ts";
import { installTarball } from "../support/package.ts";
import { freePort, host } from "../support/servers.ts";
import { runTool, startTool, TOOLS } from "./tools.ts";

const { project } = installTarball();
const PAGE = `<!doctype html><script type="module">
  import { run } from "staircase-playground";
  run({ source: "(x + 1)^2" }).then(({ cells }) => cells[0].text, String).then((text) => {
    document.body.append(Object.assign(document.createElement("output"), { textContent: text }));
  });
</script>`;
writeFileSync(path.join(project, "index.html"), PAGE);

test("Vite's development server", async (t) => {
  const port = await freePort();
  const address = `http://127.0.0.1:${port}/`;
  await startTool(t, project, address, ["vite", "--host", "127.0.0.1", "--port", `${port}`]);
  const page = await newPage(t);
  await page.goto(address);
  assert.equal(await page.locator("output").innerText(), "x^2 + 2*x + 1");
});

test("Vite's build, which gets the engine as a file of its own", async (t) => {
  assert.match(runTool(project, "vite", "build"), /staircase-.*\.wasm/);
  const page = await newPage(t);
  await page.goto(await host(path.join(project, "dist")));
  assert.equal(await page.locator("output").innerText(), "x^2 + 2*x + 1");
});

test("an early Node 20 requires the package, imports it, and runs its command", () => {
  const node = path.join(TOOLS, "early-node/bin/node");
  const use = '.run({ source: "(x + 1)^2" }).then(({ cells }) => console.log(cells[0].text))';
  writeFileSync(path.join(project, "required.cjs"), `require("staircase-playground")${use}`);
  writeFileSync(path.join(project, "imported.js"), `(await import("staircase-playground"))${use}`);
  writeFileSync(path.join(project, "sheet.txt"), "(x + 1)^2");
  for (const words of [["required.cjs"], ["imported.js"], ["node_modules/.bin/staircase", "sheet.txt"]]) {
    assert.equal(runTool(project, node, ...words), "x^2 + 2*x + 1\n");
  }
});
