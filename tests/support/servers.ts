// Servers on this machine, which last until the tests end.
import { once } from "node:events";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import path from "node:path";
import { after } from "node:test";
import { serve } from "../../web/command/serve.ts";
import { SITE, scratchFolder } from "./product.ts";

export type Files = Record<string, string | Uint8Array>;

const closers: (() => unknown)[] = [];
after(() => {
  for (const close of closers) close();
});

/** Serves a folder, on an origin of its own. */
export async function host(folder: string): Promise<string> {
  const { address, server } = await serve(folder, 0);
  closers.push(() => server.close().closeAllConnections());
  return address;
}

/** The address of the built site. */
export const site: string = await host(SITE);

const scratch = scratchFolder();

/** A new folder with these files in it. */
export function folderWith(files: Files): string {
  const folder = mkdtempSync(path.join(scratch, "host-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Serves files, `index.html` among them, from an origin other than the site's. */
export function hostFiles(files: Files): Promise<string> {
  return host(folderWith(files));
}

/** A port for a program that cannot choose one itself. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
