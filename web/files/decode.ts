export interface Decoded {
  /** With `\n` for every line end. */
  text: string;
  /** Present where the encoding was a guess. */
  warning?: string;
}

export const LARGEST_FILE_BYTES = 16 << 20;

/** Bytes 0x80 to 0x9F of Windows-1252, which some releases of Node decode as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Reads a text file as editors save them: UTF-8, UTF-16 or UTF-32, marked or not, or else Windows-1252. */
export function decodeSheet(bytes: Uint8Array): Decoded {
  if (bytes.length > LARGEST_FILE_BYTES) throw new Error("it is larger than 16 MB, the limit for a sheet");
  const { text, warning } = decode(bytes);
  // DOS ended a file with Ctrl-Z.
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  if (body.includes("\0") || /^(%PDF-|\{\\rtf)/.test(body)) throw new Error("it is not plain text");
  return { text: unixLines(body.replace(/^\ufeff+/, "")), warning };
}

export function unixLines(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function decode(bytes: Uint8Array): Decoded {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0)) return utf32(bytes, true);
  if (startsWith(0, 0, 0xfe, 0xff)) return utf32(bytes, false);
  if (startsWith(0xff, 0xfe)) return strictly("utf-16le", bytes);
  if (startsWith(0xfe, 0xff)) return strictly("utf-16be", bytes);
  if (startsWith(0xef, 0xbb, 0xbf)) return strictly("utf-8", bytes);
  // A sheet is mostly ASCII, so in UTF-16 without a mark most of every second byte is zero.
  const zeros = [0, 0];
  for (let i = 0; i < bytes.length; i++) if (bytes[i] === 0) zeros[i % 2]++;
  if (zeros[1] > 4 * zeros[0] && zeros[1] > bytes.length / 16) return strictly("utf-16le", bytes);
  if (zeros[0] > 4 * zeros[1] && zeros[0] > bytes.length / 16) return strictly("utf-16be", bytes);
  try {
    return strictly("utf-8", bytes);
  } catch {
    const text = new TextDecoder("latin1")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
    return { text, warning: "it is not UTF-8, and was read as Windows-1252: check any accents and symbols" };
  }
}

function strictly(encoding: string, bytes: Uint8Array): Decoded {
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    throw new Error(`it begins as ${encoding.toUpperCase()} text but is damaged or cut short`);
  }
}

function utf32(bytes: Uint8Array, littleEndian: boolean): Decoded {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const characterAt = (_: unknown, i: number): string => String.fromCodePoint(view.getUint32(4 * i, littleEndian));
    return { text: Array.from({ length: Math.ceil(bytes.length / 4) }, characterAt).join("") };
  } catch {
    throw new Error("it begins as UTF-32 text but is damaged or cut short");
  }
}
