import { createHash } from "node:crypto";
import { cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { INVITATION } from "../page/opening.ts";
import { bundleOf, SITE } from "./bundles.ts";
import { preloads } from "./first-screen.ts";
import { licences } from "./licences.ts";
import { builtModules, keepTogether, TARGET } from "./plugins.ts";
import { POLICY } from "./policy.ts";
import { buildWidgets, SELF_CONTAINED } from "./widget.ts";

/** The static site, which works under any path. Answers what went into each file of assets/. */
export async function buildSite(minify: boolean): Promise<Metafile> {
  await rm(SITE, { recursive: true, force: true });
  await cp("static", SITE, { recursive: true, filter: (file) => path.basename(file) !== "examples" });
  const shared: BuildOptions = { bundle: true, minify, target: TARGET, plugins: [builtModules] };
  const assets = { outdir: `${SITE}/assets`, entryNames: "[name]-[hash]", metafile: true } as const;
  const scripts = await build({
    ...shared,
    ...assets,
    entryPoints: ["web/page/main.ts"],
    plugins: [builtModules, keepTogether("web/playground/playground.ts")],
    format: "esm",
    splitting: true,
    loader: { ".wasm": "file", ".woff2": "file" },
  });
  const styles = await build({
    ...shared,
    ...assets,
    plugins: [],
    entryPoints: ["web/page/page.css"],
  });
  const metafile = { inputs: {}, outputs: { ...scripts.metafile.outputs, ...styles.metafile.outputs } };
  await buildWidgets(shared);
  await fillPages(metafile);
  await writeFile(`${SITE}/licenses.txt`, await licences(scripts.metafile));
  await build({ ...shared, entryPoints: ["web/offline/service-worker.ts"], outdir: SITE, define: await release() });
  return metafile;
}

/** A page names a source as `{{web/page/main.ts}}`, and any other text by a word, as in `{{policy}}`. */
async function fillPages(metafile: Metafile): Promise<void> {
  const texts: Record<string, string> = { policy: POLICY, preloads: preloads(metafile), invitation: INVITATION };
  for (const name of (await readdir(SITE)).filter((file) => file.endsWith(".html"))) {
    const page = await readFile(`${SITE}/${name}`, "utf8");
    const fill = (_: string, slot: string): string => texts[slot] ?? bundleOf(metafile, slot);
    await writeFile(`${SITE}/${name}`, page.replace(/\{\{([\w/.]+)\}\}/g, fill));
  }
}

async function release(): Promise<Record<string, string>> {
  const all = (await readdir(SITE, { recursive: true })).map((file) => file.replaceAll(path.sep, "/"));
  const files = all.filter((file) => file.includes(".") && !SELF_CONTAINED.includes(file)).sort();
  const digest = createHash("sha256");
  for (const file of files) digest.update(await readFile(`${SITE}/${file}`));
  return { RELEASE: JSON.stringify(digest.digest("hex").slice(0, 16)), FILES: JSON.stringify(files) };
}
