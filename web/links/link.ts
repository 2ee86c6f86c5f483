// The fragment of a link: `v1=DATA` or `sheet=TEXT`, then options such as `&readonly`. See docs/formats.md.
import { SETTING_NAMES, type Settings, settingsFrom } from "../sheet/settings.ts";
import { freshState, type SheetState, stateIn } from "../sheet/state.ts";

export interface Link {
  state: SheetState;
  settings: Settings;
}

/** Says what is wrong with a link, in words for the visitor. */
export class LinkError extends Error {}

const VERSION = 1;
const LARGEST_BYTES = 16 << 20;
/** Deflate expands at most 1032-fold, so input fed in pieces of this size cannot far outrun the limit. */
const PIECE_BYTES = 1024;
const OPTION = new RegExp(`&(${SETTING_NAMES.join("|")})(?:=([\\w-]*))?(?=&|$)`, "g");
const DAMAGED = "This link is cut short or damaged. Ask for it again, and check that all of it was copied.";

/** The fragment, without its `#`, that restores a sheet. */
export async function writeLink(state: SheetState): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `v${VERSION}=${base64.replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")}`;
}

/** The sheet in a fragment, or nothing if the fragment is not about a sheet. Rejects with a LinkError. */
export async function readLink(fragment: string): Promise<Link | undefined> {
  const options = new Map<string, string>();
  const body = fragment.replace(/^#/, "").replace(OPTION, (_, name: string, value = "") => {
    options.set(name, value);
    return "";
  });
  const settings = settingsFrom((name) => options.get(name) ?? null);
  if (body.startsWith("sheet=")) return { state: freshState(percentDecoded(body.slice(6))), settings };
  // Mail breaks a link across lines, and chat takes the full stop after it for a part of it.
  const [, version, data] = body.replace(/%20|%0A|%0D/gi, "").match(/^v(\d+)(?:$|(?:=|%3D)([\w-]*))/i) ?? [];
  if (version === undefined) return undefined;
  if (Number(version) > VERSION) {
    throw new LinkError("This link was made by a newer version of Staircase. Reload the page to update it.");
  }
  if (Number(version) < VERSION || !data) throw new LinkError(DAMAGED);
  return { state: await unpacked(data), settings };
}

function percentDecoded(text: string): string {
  if (text.length > LARGEST_BYTES) throw tooLarge();
  try {
    return decodeURIComponent(text);
  } catch {
    throw new LinkError(DAMAGED);
  }
}

async function unpacked(data: string): Promise<SheetState> {
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const state = stateIn(JSON.parse(await inflated(bytes)));
    if (state) return state;
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  throw new LinkError(DAMAGED);
}

/** The zlib format ends in a checksum, so a link that has lost or changed a character fails here. */
async function inflated(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let fed = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(stream): void {
      if (fed >= bytes.length) stream.close();
      else stream.enqueue(bytes.subarray(fed, fed + PIECE_BYTES));
      fed += PIECE_BYTES;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > LARGEST_BYTES) {
      await reader.cancel();
      throw tooLarge();
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}

function tooLarge(): LinkError {
  return new LinkError("This link holds more than 16 MB, the limit for a sheet.");
}
