// What the first screen of the page needs. It needs no engine.
import path from "node:path";
import type { Metafile } from "esbuild";
import { bundleOf, SITE } from "./bundles.ts";

const SCRIPTS = ["web/page/main.ts", "web/views/pictures/elements.ts"];
/** The parts of fonts that polynomials and the names of fields need. */
const FIRST_FONTS = /-common-/;

/** The files made from these sources and all that they import at once, relative to the site. */
export function filesFor(metafile: Metafile, sources: string[]): string[] {
  const files = new Set(sources.map((source) => `${SITE}/${bundleOf(metafile, source)}`));
  // The loop also visits the files that it adds.
  for (const file of files) {
    const imports = metafile.outputs[file].imports.filter(({ kind }) => kind === "import-statement");
    for (const imported of imports) files.add(imported.path);
  }
  return [...files].map((file) => path.posix.relative(SITE, file));
}

function filesMatching({ outputs }: Metafile, pattern: RegExp): string[] {
  return Object.keys(outputs)
    .filter((file) => pattern.test(file))
    .map((file) => path.posix.relative(SITE, file));
}

export function firstScripts(metafile: Metafile): string[] {
  return filesFor(metafile, SCRIPTS);
}

export function firstFonts(metafile: Metafile): string[] {
  return filesMatching(metafile, FIRST_FONTS);
}

export function engineFile(metafile: Metafile): string {
  return filesMatching(metafile, /\/staircase-\w+\.wasm$/)[0];
}

export function restOfEngineFile(metafile: Metafile): string {
  return filesMatching(metafile, /\/rest-\w+\.wasm$/)[0];
}

/** Tags that request everything at once. Without them each file would wait for the one that names it. */
export function preloads(metafile: Metafile): string {
  const scripts = firstScripts(metafile).map((file) => `<link rel="modulepreload" href="${file}">`);
  const fonts = firstFonts(metafile).map((file) => `<link rel="preload" href="${file}" as="font" crossorigin>`);
  const engine = `<link rel="preload" href="${engineFile(metafile)}" as="fetch" crossorigin fetchpriority="low">`;
  return [...scripts, engine, ...fonts].join("\n    ");
}
