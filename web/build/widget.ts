import { readFile, writeFile } from "node:fs/promises";
import { type BuildOptions, build } from "esbuild";
import { framePolicy } from "../widget/frame-policy.ts";
import type { Release } from "../widget/release.ts";
import { bundleOf, SITE } from "./bundles.ts";
import { engineFile } from "./first-screen.ts";

const STANDALONE = "widget-standalone.js";
const ANYWIDGET = "anywidget.js";
/** The files that have the engine inside them. The site does not need them offline. */
export const SELF_CONTAINED: string[] = [STANDALONE, ANYWIDGET];

/** Without it a classic script is read in the encoding of the host page. */
const UTF8_MARK = { js: "\ufeff" };

/** The scripts that other pages include, and the frame. Their names are the same in every release. */
export async function buildWidgets(shared: BuildOptions): Promise<void> {
  const release = JSON.stringify(await buildLive(shared));
  await writeFile(`${SITE}/release.json`, `${release}\n`);
  await build({
    ...shared,
    minify: true,
    entryPoints: { widget: "web/widget/main.ts", embed: "web/widget/frame.ts" },
    outdir: SITE,
    banner: UTF8_MARK,
    define: { OWN_RELEASE: release },
  });
  const selfContained: BuildOptions = {
    ...shared,
    loader: { ".wasm": "dataurl", ".woff2": "dataurl" },
    define: { "import.meta.url": "document.baseURI" },
  };
  await build({
    ...selfContained,
    entryPoints: ["web/widget/standalone.ts"],
    outfile: `${SITE}/${STANDALONE}`,
    banner: UTF8_MARK,
  });
  await build({
    ...selfContained,
    minify: true,
    entryPoints: ["web/widget/anywidget.ts"],
    outfile: `${SITE}/${ANYWIDGET}`,
    format: "esm",
  });
  const frame = await readFile(`${SITE}/embed.html`, "utf8");
  await writeFile(`${SITE}/embed.html`, frame.replace("{{frame-policy}}", framePolicy("https: http:")));
}

/** Bundles all of a sheet's code as one file, so that an open page never has to come back for a part of it. */
async function buildLive(shared: BuildOptions): Promise<Release> {
  const source = "web/widget/live.ts";
  const { metafile } = await build({
    ...shared,
    entryPoints: [source],
    outdir: `${SITE}/assets`,
    entryNames: "[name]-[hash]",
    format: "esm",
    loader: { ".wasm": "file", ".woff2": "file" },
    metafile: true,
  });
  return { version: 1, script: bundleOf(metafile, source), engine: engineFile(metafile) };
}
