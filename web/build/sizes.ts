import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { Metafile } from "esbuild";
import { bundleOf, SITE } from "./bundles.ts";

/** The parts of fonts that polynomials and the names of fields need. */
const FIRST_FONTS = /-common-/;

/** Prints what a visitor downloads, in KB after gzip. tests/browser/download.test.ts holds it to the limits. */
export function reportSizes(metafile: Metafile): void {
  const needed = new Set<string>();
  const need = (file: string): void => {
    needed.add(file);
    for (const { path, kind } of metafile.outputs[file].imports) if (kind === "import-statement") need(path);
  };
  for (const source of ["web/page/main.ts", "web/page/page.css"]) {
    need(`${SITE}/${bundleOf(metafile, source)}`);
  }
  const outputs = Object.keys(metafile.outputs);
  const parts = {
    scripts: kilobytes([...needed, `${SITE}/index.html`]),
    wasm: kilobytes(outputs.filter((file) => path.extname(file) === ".wasm")),
    fonts: kilobytes(outputs.filter((file) => FIRST_FONTS.test(file))),
  };
  const first = new Set(needed);
  need(`${SITE}/${bundleOf(metafile, "web/editor/editor.ts")}`);
  const total = Object.values(parts).reduce((sum, size) => sum + size);
  const shares = Object.entries(parts).map(([name, size]) => `${name} ${size.toFixed(0)}`);
  console.log(`widget.js: ${kilobytes([`${SITE}/widget.js`]).toFixed(1)} KB gzip, of 10 allowed`);
  console.log(`to the first result: ${total.toFixed(0)} KB gzip, of 1,400 allowed (${shares.join(", ")})`);
  console.log(
    `the editor, fetched next: ${kilobytes([...needed].filter((file) => !first.has(file))).toFixed(0)} KB gzip`,
  );
}

function kilobytes(files: string[]): number {
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0) / 1000;
}
