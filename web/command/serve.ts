import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

const LOOPBACK = "127.0.0.1";
/** Saved sheets belong to an address, so nearby ports, which come up again, are tried before a random one. */
const PORTS_TO_TRY = 10;
const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** Serves a folder to this machine alone, on the given port or, if that is taken, another. */
export async function serve(folder: string, firstPort: number): Promise<{ address: string; server: Server }> {
  const server = createServer((request, response) => void respond(path.resolve(folder), request, response));
  for (let port = firstPort; !server.listening; port++) {
    const isLastTry = port - firstPort === PORTS_TO_TRY || port > 65535;
    await once(server.listen(isLastTry ? 0 : port, LOOPBACK), "listening").catch((error: NodeJS.ErrnoException) => {
      if (isLastTry || error.code !== "EADDRINUSE") throw error;
    });
  }
  return { address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, server };
}

async function respond(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    const name = decodeURIComponent(new URL(request.url ?? "/", `http://${LOOPBACK}`).pathname);
    const file = path.join(folder, name.endsWith("/") ? `${name}index.html` : name);
    if (!file.startsWith(folder + path.sep)) throw new Error("outside the site");
    const body = await readFile(file);
    response.writeHead(200, {
      "Content-Type": TYPES[path.extname(file)] ?? "application/octet-stream",
      "Content-Length": body.length,
      // Notes served from elsewhere load the widget from here.
      "Access-Control-Allow-Origin": "*",
      "Cache-Control": name.includes("/assets/") ? "max-age=31536000, immutable" : "no-cache",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(body);
  } catch {
    response.writeHead(404, { "Content-Type": TYPES[".txt"] }).end("Not found\n");
  }
}
