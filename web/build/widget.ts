import { type BuildOptions, build, type Metafile } from "esbuild";
import { bundleOf, SITE } from "./bundles.ts";

export const STANDALONE = "widget-standalone.js";
/** The files that have the engine inside them. The site does not need them offline. */
export const SELF_CONTAINED: string[] = [STANDALONE, "anywidget.js"];

/** Without it a classic script is read in the encoding of the host page. */
const UTF8_MARK = { js: "\ufeff" };

/** The scripts that other pages include. `metafile` tells which files of the site they load. */
export async function buildWidgets(shared: BuildOptions, metafile: Metafile): Promise<void> {
  await build({
    ...shared,
    minify: true,
    entryPoints: ["web/widget/main.ts"],
    outfile: `${SITE}/widget.js`,
    banner: UTF8_MARK,
    define: { LIVE_BUNDLE: JSON.stringify(bundleOf(metafile, "web/widget/live.ts")) },
  });
  await build({
    ...shared,
    entryPoints: ["web/widget/standalone.ts"],
    outfile: `${SITE}/${STANDALONE}`,
    banner: UTF8_MARK,
    loader: { ".wasm": "dataurl", ".woff2": "dataurl" },
    define: { "import.meta.url": "document.baseURI" },
  });
}
