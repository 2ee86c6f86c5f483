// The modules that exist only at build time. web/modules.d.ts declares their types.
import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import { build, type Plugin, transform } from "esbuild";
import { OPENING_SHEET } from "../page/opening.ts";
import { CORE, REST, record } from "./engine.ts";
import { readExamples } from "./examples.ts";
import { katexScript, katexStyles } from "./fonts.ts";
import { thumbnails } from "./thumbnails/index.ts";

export const TARGET = ["es2022", "chrome111", "firefox121", "safari16.4", "ios16.4"];

const MODULES: Record<string, () => Promise<string>> = {
  "built:wasm": async () => `export { default as core } from "./${CORE}"; export { default as rest } from "./${REST}"`,
  "built:wasm-bytes": async () => dataModule({ core: (await stat(CORE)).size, rest: (await stat(REST)).size }),
  "built:opening": async () => dataModule(record(OPENING_SHEET.source)),
  "built:worker": workerScript,
  "built:katex-styles": katexStyles,
  "built:examples": async () => dataModule(await readExamples()),
  "built:thumbnails": async () => dataModule(await thumbnails()),
};

export const builtModules: Plugin = {
  name: "built modules",
  setup(bundler): void {
    bundler.onResolve({ filter: /^built:/ }, ({ path }) => ({ path, namespace: "built" }));
    bundler.onLoad({ filter: /./, namespace: "built" }, async ({ path }) => ({
      contents: await MODULES[path](),
      resolveDir: process.cwd(),
    }));
    bundler.onLoad({ filter: /katex\.mjs$/ }, async ({ path }) => ({ contents: await katexScript(path) }));
    // Styles are adopted by shadow roots, so scripts import them as text.
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await minifyStyles(await readFile(path, "utf8")),
      loader: "text",
    }));
  },
};

/**
 * esbuild makes a file for each set of entry points that share code, and many small files compress badly. Making every
 * lazy module import `core`, which is loaded before any of them, keeps that in one piece.
 */
export function keepTogether(core: string): Plugin {
  const lazy = new Set<string>();
  const setup: Plugin["setup"] = (bundler) => {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path: file, resolveDir }) => {
      if (kind === "dynamic-import") lazy.add(path.resolve(resolveDir, file));
      return undefined;
    });
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path: file }) =>
      lazy.has(file)
        ? { contents: `import ${JSON.stringify(path.resolve(core))};${await readFile(file, "utf8")}`, loader: "ts" }
        : undefined,
    );
  };
  return { name: "keep together", setup };
}

/** A browser reads JSON faster than the same data as a script. */
function dataModule(data: unknown): string {
  return `export default JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
}

async function minifyStyles(rules: string): Promise<string> {
  return (await transform(rules, { loader: "css", minify: true, target: TARGET })).code;
}

async function workerScript(): Promise<string> {
  const entryPoints = ["web/engine/worker.ts"];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false, target: TARGET });
  return `export default ${JSON.stringify(outputFiles[0].text)}`;
}
