import { createHash } from "node:crypto";
import { cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { licences } from "./licences.ts";
import { builtModules, keepTogether, TARGET } from "./plugins.ts";

export const SITE = "dist/site";
const STANDALONE = "widget-standalone.js";

/** Without it a classic script is read in the encoding of the host page. */
const UTF8_MARK = { js: "\ufeff" };

/** Nothing inline, nothing evaluated but the wasm, and nothing from another origin. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "connect-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** The static site, which works under any path. Answers what went into each file of assets/. */
export async function buildSite(minify: boolean): Promise<Metafile> {
  await rm(SITE, { recursive: true, force: true });
  await cp("static", SITE, { recursive: true, filter: (file) => path.basename(file) !== "examples" });
  const shared: BuildOptions = { bundle: true, minify, target: TARGET, plugins: [builtModules] };
  const assets = { outdir: `${SITE}/assets`, entryNames: "[name]-[hash]", metafile: true } as const;
  const scripts = await build({
    ...shared,
    ...assets,
    entryPoints: ["web/page/main.ts", "web/page/embed.ts", "web/widget/live.ts"],
    plugins: [builtModules, keepTogether("web/playground/playground.ts")],
    format: "esm",
    splitting: true,
    loader: { ".wasm": "file", ".woff2": "file" },
  });
  const styles = await build({
    ...shared,
    ...assets,
    plugins: [],
    entryPoints: ["web/page/page.css", "web/page/embed.css"],
  });
  const metafile = { inputs: {}, outputs: { ...scripts.metafile.outputs, ...styles.metafile.outputs } };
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
  await fillPages(metafile);
  await writeFile(`${SITE}/licenses.txt`, await licences(scripts.metafile));
  await build({ ...shared, entryPoints: ["web/offline/service-worker.ts"], outdir: SITE, define: await release() });
  return metafile;
}

/** The file made from an entry point, relative to the site. */
export function bundleOf({ outputs }: Metafile, source: string): string {
  const file = Object.keys(outputs).find((output) => outputs[output].entryPoint === source);
  if (!file) throw new Error(`nothing was built from ${source}`);
  return path.posix.relative(SITE, file);
}

/** A page names a source as `{{web/page/main.ts}}`, and the policy as `{{policy}}`. */
async function fillPages(metafile: Metafile): Promise<void> {
  for (const name of (await readdir(SITE)).filter((file) => file.endsWith(".html"))) {
    const page = await readFile(`${SITE}/${name}`, "utf8");
    const fill = (_: string, slot: string): string => (slot === "policy" ? POLICY : bundleOf(metafile, slot));
    await writeFile(`${SITE}/${name}`, page.replace(/\{\{([\w/.]+)\}\}/g, fill));
  }
}

async function release(): Promise<Record<string, string>> {
  const all = (await readdir(SITE, { recursive: true })).map((file) => file.replaceAll(path.sep, "/"));
  const files = all.filter((file) => file.includes(".") && file !== STANDALONE).sort();
  const digest = createHash("sha256");
  for (const file of files) digest.update(await readFile(`${SITE}/${file}`));
  return { RELEASE: JSON.stringify(digest.digest("hex").slice(0, 16)), FILES: JSON.stringify(files) };
}
