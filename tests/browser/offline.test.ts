import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { serve } from "../../web/command/serve.ts";
import { card, eventually, newPage, press, settled, shows, typeSheet } from "../support/browser.ts";
import { SITE, scratchFolder } from "../support/product.ts";

test("under any path, the site picks up a new release and then works with its server gone", async (t) => {
  const root = scratchFolder();
  const folder = path.join(root, "course/algebra");
  cpSync(SITE, folder, { recursive: true });
  const { address, server } = await serve(root, 0);
  t.after(() => server.close().closeAllConnections());
  const page = await newPage(t, { serviceWorkers: "allow" });
  await page.goto(`${address}course/algebra/`);
  await eventually(async () => assert.ok(await page.evaluate(() => navigator.serviceWorker.controller !== null)));

  const rewrite = (name: string, old: RegExp, text: string) =>
    writeFileSync(path.join(folder, name), readFileSync(path.join(folder, name), "utf8").replace(old, text));
  rewrite("index.html", /Staircase<\/h1>/, "Second release</h1>");
  rewrite("service-worker.js", /"[\da-f]{16}"/, '"second"');
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await page.getByRole("heading", { name: "Second release" }).waitFor();
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
  });
  const isCurrent = async () => {
    const { installing, waiting } = await navigator.serviceWorker.ready;
    return !installing && !waiting && (await caches.keys()).some((name) => name.endsWith("second"));
  };
  await eventually(async () => assert.ok(await page.evaluate(isCurrent)));

  server.close().closeAllConnections();
  await page.reload();
  await page.getByRole("heading", { name: "Second release" }).waitFor();
  await settled(page);
  await typeSheet(page, "(x + 1)^2");
  await shows(card(page, 1), "x^{2}+2x+1");
  await press(page, "Help");
  await page.getByRole("searchbox").waitFor();
});
