// anywidget.js in live notebooks. The Python class is the one in docs/embedding.md.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { eventually, sheetText, shows, typeSheet } from "../support/browser.ts";
import { SITE } from "../support/product.ts";
import { folderWith, freePort, site } from "../support/servers.ts";
import { assertHasOptions, assertLive, openHost, SOURCE, startTool } from "./tools.ts";

const docs = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
const [RECIPE] = docs.match(/import anywidget[^`]*?\n\n(?=sheet =)/) ?? [""];
const FROM_SITE = RECIPE.replace("SITE/", site);
const FROM_FILE = RECIPE.replace('"SITE/anywidget.js"', JSON.stringify(path.join(SITE, "anywidget.js")));
const TEXT = JSON.stringify(SOURCE);

for (const [place, recipe] of Object.entries({ "the site": FROM_SITE, "a file": FROM_FILE })) {
  test(`JupyterLab, with the module from ${place}: the source is synced both ways`, async (t) => {
    const sources = [
      `${recipe}\nsheet = Sheet(source=${TEXT})\nsheet`,
      `class Fixed(Sheet):
    readonly = traitlets.Bool(True).tag(sync=True)
    step = traitlets.Int(1).tag(sync=True)
Fixed(source=${TEXT})`,
      'print("Python has", sheet.source)\nsheet.source = "(y + 2)^2"',
    ];
    const cells = sources.map((source, id) => ({
      cell_type: "code",
      id: `cell-${id}`,
      metadata: {},
      outputs: [],
      execution_count: null,
      source,
    }));
    const metadata = { kernelspec: { name: "python3", display_name: "Python 3" } };
    const folder = folderWith({ "notes.ipynb": JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }) });
    const port = await freePort();
    const token = crypto.randomUUID();
    const address = `http://127.0.0.1:${port}/`;
    await startTool(t, folder, `${address}api`, [
      "jupyter-lab",
      "--no-browser",
      "--allow-root",
      "--ip=127.0.0.1",
      `--port=${port}`,
      `--IdentityProvider.token=${token}`,
      "--LabApp.extension_manager=readonly",
      "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
      `--LabApp.workspaces_dir=${folder}`,
    ]);
    const page = await openHost(t, `${address}lab/tree/notes.ipynb?token=${token}`);
    await page.getByText(/Python 3.*\| Idle/).waitFor({ timeout: 120_000 });
    const runCell = async (index: number): Promise<void> => {
      await page.locator(".jp-Cell .jp-InputPrompt").nth(index).click();
      await page.keyboard.press("Control+Enter");
    };
    const sheets = page.locator("staircase-sheet");
    await runCell(0);
    await assertLive(sheets.first());
    await runCell(1);
    await assertHasOptions(sheets.nth(1));
    // Each of these letters is a shortcut of the notebook.
    await typeSheet(sheets.first(), "");
    await page.keyboard.type("a + b + dd + x + m");
    assert.equal(await sheetText(sheets.first()), "a + b + dd + x + m");
    assert.equal(await page.locator(".jp-CodeCell").count(), 3);
    await runCell(2);
    await page.getByText("Python has a + b + dd + x + m").waitFor();
    await shows(sheets.first(), "y^{2}+4y+4");
  });
}

test("marimo: a cell follows what is typed", async (t) => {
  const cell = (parameters: string, body: string): string =>
    `@app.cell\ndef _(${parameters}):\n${body.replace(/^/gm, "    ")}\n`;
  const notebook = [
    "import marimo\napp = marimo.App()\n",
    cell(
      "",
      `import marimo as mo\n${FROM_SITE}sheet = mo.ui.anywidget(Sheet(source=${TEXT}))\nsheet\nreturn mo, sheet`,
    ),
    cell("mo, sheet", 'mo.plain_text("Python has " + sheet.source)\nreturn'),
  ];
  const folder = folderWith({
    "notes.py": notebook.join("\n"),
  });
  const port = await freePort();
  const address = `http://127.0.0.1:${port}/`;
  const line = ["env", "MARIMO_SKIP_UPDATE_CHECK=1", "marimo", "run", "notes.py", "--headless", "--port", `${port}`];
  await startTool(t, folder, address, line);
  const page = await openHost(t, address);
  const sheet = page.locator("staircase-sheet");
  await assertLive(sheet);
  await page.getByText("Python has (x + 1)^2").waitFor();
  await page.keyboard.type(" + 17");
  await page.getByText("Python has (x + 1)^2 + 17").waitFor();
  await eventually(async () => assert.equal(await sheetText(sheet), "(x + 1)^2 + 17"));
});
