// Each test follows a recipe of docs/embedding.md with the real tool.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { type TestContext, test } from "node:test";
import { build } from "esbuild";
import { folderWith, host, hostFiles, site } from "../support/servers.ts";
import {
  assertHasOptions,
  assertLive,
  FRAME,
  fenced,
  openHost,
  quarto,
  runTool,
  SOURCE,
  TOOLS,
  WIDGET,
} from "./tools.ts";

const SCRIPT = `<script type="text/staircase" readonly step="1">\n${SOURCE}\n</script>\n`;

/** The first sheet of the page is plain, and each of the others has options. */
async function assertSheets(t: TestContext, folder: string, count: number): Promise<void> {
  const page = await openHost(t, await host(folder));
  const sheets = page.locator("staircase-sheet");
  await assertLive(sheets.first());
  assert.equal(await sheets.count(), count);
  // Nothing is left of the block that a sheet has replaced.
  assert.equal(await page.locator(".code-copy-button, .clip-button").count(), 0);
  for (const sheet of (await sheets.all()).slice(1)) await assertHasOptions(sheet);
}

test("Quarto", async (t) => {
  const header = `---\ntitle: Notes\ninclude-in-header:\n  text: ${WIDGET}\n---\n`;
  const blocks = [fenced("staircase"), fenced('{.staircase .readonly data-step="1"}'), SCRIPT];
  const folder = folderWith({ "index.qmd": [header, ...blocks].join("\n") });
  quarto(folder, "render", "index.qmd", "--to", "html");
  await assertSheets(t, folder, 3);
});

test("Sphinx with MyST", async (t) => {
  const folder = folderWith({
    "conf.py": `from pygments.lexers import TextLexer
extensions = ["myst_parser"]
html_js_files = [("${site}widget.js", {"defer": "defer"})]
def setup(app):
    app.add_lexer("staircase", TextLexer)
`,
    "index.md": ["# Notes\n", fenced("staircase"), SCRIPT].join("\n"),
    "frame.rst": `:orphan:\n\nA frame\n=======\n\n.. raw:: html\n\n   <iframe src="${FRAME}" width="100%" height="600"></iframe>\n`,
  });
  runTool(folder, "sphinx-build", "--fail-on-warning", ".", "_build");
  await assertSheets(t, path.join(folder, "_build"), 2);
  const page = await openHost(t, `${await host(path.join(folder, "_build"))}frame.html`);
  await assertHasOptions(page.frameLocator("iframe"));
});

// MyST downloads its themes while it builds. Here the renderer that they all use draws the page that it has built.
test("MyST's site builder", async (t) => {
  const folder = folderWith({
    "myst.yml": "version: 1\nproject: {}\nsite:\n  template: ./theme\n",
    "theme/template.yml": "jtex: v1\ntitle: Plain\nfiles: []\n",
    "index.md": `# Notes\n\n${fenced(`{iframe} ${FRAME}`, ":width: 100%")}`,
  });
  runTool(folder, "myst", "build", "--site");
  const { mdast } = JSON.parse(readFileSync(path.join(folder, "_build/site/content/index.json"), "utf8"));
  const contents = `import { createElement } from "react";
    import { createRoot } from "react-dom/client";
    import { ThemeProvider } from "@myst-theme/providers";
    import { DEFAULT_RENDERERS, MyST } from "myst-to-react";
    const article = createElement(MyST, { ast: ${JSON.stringify(mdast)} });
    createRoot(document.querySelector("main")).render(createElement(ThemeProvider, { renderers: DEFAULT_RENDERERS }, article));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: path.join(TOOLS, "node") },
    bundle: true,
    write: false,
  });
  const address = await hostFiles({
    "index.html": '<!doctype html><main></main><script src="theme.js"></script>',
    "theme.js": outputFiles[0].text,
  });
  await assertHasOptions((await openHost(t, address)).frameLocator("iframe"));
});

test("Hugo, with the hook that the docs give and without it", async (t) => {
  const docs = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
  const [, hook] = docs.match(/```go-html-template\n([^`]*)```/) ?? [];
  const files = {
    "hugo.toml": 'title = "Notes"',
    "layouts/home.html": `<!doctype html><meta charset="utf-8">${WIDGET}{{ .Content }}`,
    "content/_index.md": fenced("staircase"),
  };
  const plain = folderWith(files);
  runTool(plain, "hugo");
  await assertSheets(t, path.join(plain, "public"), 1);
  const hooked = folderWith({
    ...files,
    "layouts/_markup/render-codeblock-staircase.html": hook,
    "content/_index.md": [fenced("staircase"), fenced("staircase {readonly=true step=1}")].join("\n"),
  });
  runTool(hooked, "hugo", "--minify");
  await assertSheets(t, path.join(hooked, "public"), 2);
});

test("mdBook", async (t) => {
  const folder = folderWith({
    "book.toml": '[book]\ntitle = "Notes"',
    "theme/head.hbs": WIDGET,
    "src/SUMMARY.md": "- [Notes](notes.md)",
    "src/notes.md": ["# Notes\n", fenced("staircase"), SCRIPT].join("\n"),
  });
  runTool(folder, "mdbook", "build");
  await assertSheets(t, path.join(folder, "book"), 2);
});

test("nbconvert", async (t) => {
  const cells = [WIDGET, fenced("staircase"), SCRIPT].map((source, id) => ({
    cell_type: "markdown",
    id: `cell-${id}`,
    metadata: {},
    source,
  }));
  const folder = folderWith({ "index.ipynb": JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 5 }) });
  for (const template of ["lab", "classic"]) {
    runTool(folder, "jupyter", "nbconvert", "--to", "html", "--template", template, "index.ipynb");
    await assertSheets(t, folder, 2);
  }
});

test("PreTeXt", async (t) => {
  const folder = folderWith({
    // The parameter keeps the build from downloading Runestone's scripts.
    "project.ptx": `<project ptx-version="2"><targets>
      <target name="web" format="html"><stringparams debug.rs.dev="yes"/></target>
    </targets></project>`,
    "publication/publication.ptx": `<publication>
      <common><chunking level="0"/></common>
    </publication>`,
    "source/main.ptx": `<pretext><article xml:id="notes"><title>Notes</title>
      <interactive xml:id="division" iframe="${FRAME.replaceAll("&", "&amp;")}" width="100%" aspect="1:1"/>
    </article></pretext>`,
  });
  // The command does just this, after it has looked on the network for a newer version of itself.
  const script = `from pretext import project
project.Project.parse().get_target("web").build(generate=False)`;
  runTool(folder, "python", "-c", script);
  const page = await openHost(t, `${await host(path.join(folder, "output/web"))}notes.html`);
  await assertHasOptions(page.frameLocator("iframe#division"));
});
