// A second build of the site, and a server that swaps builds and lets browsers cache as GitHub Pages does.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { TestContext } from "node:test";
import { CORE, REST } from "../../web/build/engine.ts";
import { ROOT, scratchFolder } from "./product.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
};
/** A custom section named "x", which changes nothing but the module's digest. */
const EMPTY_SECTION = new Uint8Array([0, 2, 1, 120]);

/** Builds the site again with a changed engine, so that the engine and the scripts have new names. */
export function buildNextRelease(): string {
  const checkout = scratchFolder();
  for (const name of ["web", "static", "package.json", "tsconfig.json", "LICENSE-MIT"]) {
    cpSync(path.join(ROOT, name), path.join(checkout, name), { recursive: true });
  }
  symlinkSync(path.join(ROOT, "node_modules"), path.join(checkout, "node_modules"));
  for (const part of [CORE, REST]) appendFileSync(path.join(checkout, part), EMPTY_SECTION);
  execFileSync(process.execPath, ["--import", "tsx", "web/build/index.ts", "--dev"], { cwd: checkout });
  return path.join(checkout, "dist/site");
}

export interface CachingSite {
  address: string;
  /** The release that is served. */
  folder: string;
  /** The files that were sent, in order. */
  sent: string[];
}

export async function cachingSite(t: TestContext, folder: string): Promise<CachingSite> {
  const site: CachingSite = { address: "", folder, sent: [] };
  const server = createServer((request, response) => {
    const name = new URL(request.url ?? "", site.address).pathname.slice(1) || "index.html";
    const file = path.join(site.folder, name);
    if (!existsSync(file)) return void response.writeHead(404).end();
    site.sent.push(name);
    response.writeHead(200, {
      "Content-Type": TYPES[path.extname(file)] ?? "application/octet-stream",
      "Cache-Control": "max-age=600",
      "Access-Control-Allow-Origin": "*",
    });
    response.end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  site.address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return site;
}
