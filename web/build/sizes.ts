import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Metafile } from "esbuild";
import { bundleOf, SITE } from "./bundles.ts";
import { engineFile, filesFor, firstFonts, firstScripts, restOfEngineFile } from "./first-screen.ts";

/** Prints what a visitor downloads, in KB after gzip. tests/browser/download.test.ts holds it to the limits. */
export function reportSizes(metafile: Metafile): void {
  const scripts = firstScripts(metafile);
  const styles = bundleOf(metafile, "web/page/page.css");
  const firstScreen = kilobytes(["index.html", styles, ...scripts, ...firstFonts(metafile)]);
  const firstResult = firstScreen + kilobytes([engineFile(metafile)]);
  const editor = filesFor(metafile, ["web/editor/editor.ts"]).filter((file) => !scripts.includes(file));
  console.log(`widget.js: ${kilobytes(["widget.js"]).toFixed(1)} KB gzip, of 10 allowed`);
  console.log(`the first screen: ${firstScreen.toFixed(0)} KB gzip, of 300 allowed`);
  console.log(`with the engine, to a first computed result: ${firstResult.toFixed(0)} KB gzip, of 1,400 allowed`);
  console.log(
    `the rest of the engine, fetched on demand: ${kilobytes([restOfEngineFile(metafile)]).toFixed(0)} KB gzip`,
  );
  console.log(`the editor, fetched after the first screen: ${kilobytes(editor).toFixed(0)} KB gzip`);
}

function kilobytes(files: string[]): number {
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(`${SITE}/${file}`)).length, 0) / 1000;
}
