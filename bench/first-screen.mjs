// How long a first visit waits on a slow phone, in Chromium, with the site served as `staircase serve` serves it.
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import { tsImport } from "tsx/esm/api";

const { serve } = await tsImport("../web/command/serve.ts", import.meta.url);

const VISITS = 5;
const CPU_SLOWDOWN = 4;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, serviceWorkers: "block" };
const LINK = `#sheet=${encodeURIComponent("divide(x^2y + xy^2 + y^2, [xy - 1, y^2 - 1])")}`;

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** Runs in the page. It notes when each thing is first there, in milliseconds since the visit began. */
function watchPage() {
  window.seen = {};
  const look = () => {
    const sheet = document.querySelector("staircase-playground")?.shadowRoot;
    const hasDivision = sheet?.querySelector(".tableau .katex") && document.fonts.status === "loaded";
    const hasCurve = sheet?.querySelector("staircase-plot")?.shadowRoot?.querySelector("path.curve");
    const present = {
      division: hasDivision,
      screen: hasDivision && hasCurve,
      editor: sheet?.querySelector(".cm-editor"),
      engine: sheet?.querySelector(".card") && !sheet.querySelector(".engine-progress"),
    };
    for (const [name, isThere] of Object.entries(present)) if (isThere) window.seen[name] ??= performance.now();
    setTimeout(look, 25);
  };
  look();
}

async function visit(browser, address, awaited) {
  const context = await browser.newContext(PHONE);
  const page = await context.newPage();
  const debug = await context.newCDPSession(page);
  await debug.send("Network.enable");
  await debug.send("Network.emulateNetworkConditions", NETWORK);
  await debug.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.addInitScript(watchPage);
  await page.goto(address, { waitUntil: "commit" });
  const allSeen = (names) => names.every((name) => window.seen?.[name]);
  await page.waitForFunction(allSeen, awaited, { polling: 250, timeout: 120_000 });
  const times = await page.evaluate(() => ({
    ...window.seen,
    sentence: performance.getEntriesByName("first-contentful-paint")[0].startTime,
    request: performance.getEntriesByType("resource").find(({ name }) => name.endsWith(".wasm")).startTime,
  }));
  await context.close();
  return times;
}

async function measure(browser, address, awaited, labels) {
  const visits = [];
  for (let i = 0; i < VISITS; i++) visits.push(await visit(browser, address, awaited));
  for (const [name, label] of Object.entries(labels)) {
    const seconds = median(visits.map((times) => times[name])) / 1000;
    console.log(`${label.padEnd(52)}${seconds.toFixed(1).padStart(6)} s`);
  }
}

const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
const { address, server } = await serve("dist/site", 0);
console.log(`Median of ${VISITS} first visits at 1.6 Mbit/s, with the processor slowed ${CPU_SLOWDOWN} times`);
await measure(browser, address, ["screen", "editor", "engine"], {
  request: "The engine is requested",
  sentence: "The opening sentence is painted",
  screen: "The envelope and the division are on screen",
  editor: "The editor is ready",
  engine: "The engine is ready",
});
await measure(browser, address + LINK, ["division"], { division: "A link shows its first computed result" });
await browser.close();
server.close();
