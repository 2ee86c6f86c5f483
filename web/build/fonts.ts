import { mkdir, readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";

const SUBSETS = "web/generated/fonts";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** KaTeX's layout uses a zero-width space, which must not call for a whole font. */
const SPACES = " \u00a0\u200b";
/** What most sheets need of the three fonts that every sheet uses. The rest of each is fetched on demand. */
const COMMON: Record<string, string> = {
  "KaTeX_Main-Regular": `${LETTERS}0123456789+=<>()[]{},.:;/−⋅⟨⟩⊆…⋯→≈∂`,
  "KaTeX_Math-Italic": LETTERS,
  "KaTeX_AMS-Regular": "CFQRZ",
};

/** KaTeX's rules, and apart from them its woff2 fonts, renamed so that a host page's own KaTeX is left alone. */
export async function katexStyles(): Promise<string> {
  const original = await readFile("node_modules/katex/dist/katex.min.css", "utf8");
  const styles = original.replace(/(?<!fonts\/)KaTeX_/g, "Staircase_");
  const fontFace = /@font-face\{[^}]*\}/g;
  const [imports, entries]: string[][] = [[], []];
  for (const face of styles.match(fontFace) ?? []) {
    const [family, weight, style] = ["family", "weight", "style"].map(
      (property) => face.match(`font-${property}:"?([^;}"]+)`)?.[1],
    );
    for (const [file, unicodeRange] of await partsOf(face.match(/fonts\/([\w-]+)\.woff2/)?.[1] ?? "")) {
      entries.push(`{ ...${JSON.stringify({ family, weight, style, unicodeRange })}, address: font${imports.length} }`);
      imports.push(`import font${imports.length} from "./${file}";`);
    }
  }
  return `${imports.join("\n")}
    export const fonts = [${entries.join(",")}];
    export const rules = ${JSON.stringify(styles.replace(fontFace, ""))};`;
}

/** KaTeX's script with the sizes of its glyphs rounded to a thousandth of an em, which is shorter and looks the same. */
export async function katexScript(file: string): Promise<string> {
  const rounded = (sizes: string): string =>
    sizes.replace(/\d\.\d{4,}/g, (size) => String(Number(Number(size).toFixed(3))));
  return (await readFile(file, "utf8")).replace(/"\d+": \[[-\d., ]+\]/g, rounded);
}

/** The files of a font, each with the characters that it is for. */
async function partsOf(name: string): Promise<[file: string, unicodeRange: string][]> {
  const whole = `node_modules/katex/dist/fonts/${name}.woff2`;
  if (!COMMON[name]) return [[whole, ranges([[0, 0x10ffff]])]];
  const characters = COMMON[name] + SPACES;
  const common = `${SUBSETS}/${name}-common.woff2`;
  await mkdir(SUBSETS, { recursive: true });
  const options = { targetFormat: "woff2", noHinting: true };
  await writeFile(common, await subsetFont(await readFile(whole), characters, options));
  const codes = [...characters].map((character) => character.charCodeAt(0)).sort((a, b) => a - b);
  const gaps = [-1, ...codes].map((code, i) => [code + 1, (codes[i] ?? 0x110000) - 1]);
  return [
    [whole, ranges(gaps.filter(([from, to]) => from <= to))],
    [common, ranges(codes.map((code) => [code]))],
  ];
}

function ranges(spans: number[][]): string {
  return spans.map((ends) => `U+${ends.map((code) => code.toString(16)).join("-")}`).join();
}
