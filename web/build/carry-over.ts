// node --import tsx web/build/carry-over.ts ADDRESS [FOLDER]
// Copies the assets of the release that is published at ADDRESS into the new site. For ten minutes after a release,
// browsers still use cached pages that ask for them.
import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { SITE } from "./bundles.ts";

const [address, folder = SITE] = process.argv.slice(2);
if (!address) throw new Error("give the address of the published site");

async function published(file: string): Promise<Buffer> {
  const response = await fetch(`${address.replace(/\/$/, "")}/${file}`);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${file}`);
  return Buffer.from(await response.arrayBuffer());
}

async function carryOver(): Promise<number> {
  // A service worker lists the files of its own release only, so older ones do not pile up.
  const serviceWorker = String(await published("service-worker.js"));
  const assets = new Set(serviceWorker.match(/assets(\/\w[\w.-]*)+/g));
  const missing = [...assets].filter((file) => !existsSync(path.join(folder, file)));
  for (const file of missing) {
    await mkdir(path.dirname(path.join(folder, file)), { recursive: true });
    await writeFile(path.join(folder, file), await published(file));
  }
  return missing.length;
}

// There is no earlier release at first, and a site that is down must not hold up its repair.
await carryOver().then(
  (count) => console.log(`Kept ${count} files of the published release.`),
  (error: Error) => console.warn(`The published release was not kept: ${error.message}.`),
);
