// The main flows again, in WebKit, which every iPhone runs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { RUNAWAY } from "./support/product.ts";
import { hostFiles, site } from "./support/servers.ts";
import { BUCHBERGER, DIVISION, ENVELOPE } from "./support/sheets.ts";
import { eventually } from "./support/waiting.ts";
import { click, clipboard, drag, enterFrame, evaluate, KEYS, open, reads, reload, type } from "./support/webkit.ts";

const SETTLED = '.results[data-state="settled"]';

async function openSheet(source: string): Promise<void> {
  await open(`${site}#sheet=${encodeURIComponent(source)}`);
  await reads(SETTLED, /^</);
}

async function openNotes(body: string): Promise<string> {
  const address = await hostFiles({ "index.html": `<!doctype html>${body}` });
  await open(address);
  return address;
}

test("WebKit: the front page shows its picture and starts the engine", async () => {
  await open(site);
  await reads("path.curve", /^</);
  await reads(".cm-content", /ring/);
  await reads(SETTLED, /^</);
  await reads(".card.failed", /^$/);
});

test("WebKit: typing gives results, which a reload keeps", async () => {
  await openSheet("");
  await click(".cm-content");
  await type("f = (x + y)^2");
  await reads("annotation", /2 ?x ?y/);
  await reload();
  await reads("annotation", /2 ?x ?y/);
});

test("WebKit: both steppers step, and Share copies a link that restores them", async () => {
  await openSheet(`${DIVISION}\n${BUCHBERGER}`);
  await click('[data-line="2"] [aria-label="Next step"]');
  await type(KEYS.right);
  await click('[data-line="4"] [aria-label="Last step"]');
  await reads(".step-count", /^<2 of 6><12 of 12>$/);
  await click("nav button", "Share");
  await reads("dialog", /Link copied/);
  await open(await clipboard(/#v1=/));
  await reads(".step-count", /^<2 of 6><12 of 12>$/);
});

test("WebKit: a presentation covers the window and follows the keys", async () => {
  await open(`${site}#sheet=${encodeURIComponent(`${DIVISION}\nx + 1`)}&present`);
  await reads(".presenting .step-count", /^<0 of 6>$/);
  const stage = 'document.querySelector("staircase-playground").shadowRoot.querySelector(".stage")';
  assert.ok(await evaluate(`${stage}.offsetWidth === innerWidth && ${stage}.offsetHeight === innerHeight`));
  await type(KEYS.right.repeat(7));
  await reads(".slide-count", /Slide 2 of 2/);
});

test("WebKit: the first press copies a worked solution", async () => {
  await openSheet(DIVISION);
  await click(".card h2");
  await click("button", "Worked solution");
  await clipboard(/\\begin\{document\}/);
});

test("WebKit: a move in practice mode is judged", async () => {
  await openSheet(DIVISION);
  await click(".your-turn");
  await click(".reply input");
  await type(`x^2y${KEYS.enter}`);
  await reads(".feedback", /^<Right/);
});

test("WebKit: a plot is drawn, and a drag rewrites its window", async () => {
  await openSheet("plot(x^2 + y^2 - 1, x = -2..2, y = -2..2)");
  await reads("path.curve", /^</);
  await drag(".figure svg", 100);
  await reads(".cm-content", /x = -[23]\.\d+\.\.[01]\.\d+, y = -2\.\.2/);
});

test("WebKit: an envelope is drawn, and a runaway computation stops", async () => {
  await open(`${site}#sheet=${encodeURIComponent(`${ENVELOPE}\n${RUNAWAY}\n(a + b)^2`)}`);
  await reads("path.curve", /^</);
  await click('[data-line="4"] .progress button');
  await reads('[data-line="5"] annotation', /2 ?a ?b/);
});

test("WebKit: a presentation goes through the steps", async () => {
  await open(`${site}#sheet=${encodeURIComponent(DIVISION)}&present`);
  await reads(SETTLED, /^</);
  await type(KEYS.right);
  await reads('[aria-label="Presentation"] .step-count', /^<1 of 6>/);
});

test("WebKit: the widget works from another origin", async () => {
  await openNotes(`<script src="${site}widget.js"></script><script type="text/staircase">(x + y)^2</script>`);
  await reads("annotation", /2 ?x ?y/);
  await click(".cm-content");
  await type(" + 17");
  await reads("annotation", /2 ?x ?y.*17/);
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`WebKit: a frame works ${sandbox ? "in" : "without"} a sandbox, and reaches no other site`, async () => {
    const address = `${site}embed.html#sheet=${encodeURIComponent(DIVISION)}`;
    const other = await openNotes(`<iframe ${sandbox} src="${address}" width="800" height="900"></iframe>`);
    await enterFrame();
    await click('[aria-label="Next step"]');
    await reads(".step-count", /^<1 of 6>$/);
    await eventually(async () =>
      assert.ok(await evaluate('[...document.fonts].some((font) => font.status === "loaded")')),
    );
    const reaches = (target: string) => evaluate(`fetch("${target}").then(() => true, () => false)`);
    assert.deepEqual([await reaches(site), await reaches(other)], [true, false]);
  });
}
