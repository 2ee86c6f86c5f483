import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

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

/** These formats are compressed already. */
const PACKED = [".png", ".woff2"];

/** The content of each file when it was last compressed, and the result. */
const compressed = new Map<string, { plain: Buffer; packed: Promise<Buffer> }>();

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
    const plain = await readFile(file);
    const compresses = acceptsGzip(request) && !PACKED.includes(path.extname(file));
    const body = compresses ? await gzipped(file, plain) : plain;
    response.writeHead(200, {
      "Content-Type": TYPES[path.extname(file)] ?? "application/octet-stream",
      "Content-Length": body.length,
      ...(compresses ? { "Content-Encoding": "gzip" } : {}),
      Vary: "Accept-Encoding",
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

/** A client refuses an encoding by leaving it out, or by giving it the weight 0. */
function acceptsGzip({ headers }: IncomingMessage): boolean {
  const encodings = String(headers["accept-encoding"]).toLowerCase().replaceAll(" ", "").split(",");
  return encodings.some((encoding) => {
    const [name, weight = "1"] = encoding.split(";q=");
    return name === "gzip" && Number(weight) > 0;
  });
}

function gzipped(file: string, plain: Buffer): Promise<Buffer> {
  const known = compressed.get(file);
  if (known?.plain.equals(plain)) return known.packed;
  const packed = promisify(gzip)(plain);
  compressed.set(file, { plain, packed });
  return packed;
}
