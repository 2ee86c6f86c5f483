// The modules that exist only at build time. web/modules.d.ts declares their types.
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { build, type Plugin, transform } from "esbuild";

export const TARGET = ["es2022", "chrome111", "firefox121", "safari16.4"];
const EXAMPLES = "static/examples";

const MODULES: Record<string, () => Promise<string>> = {
  "built:wasm": async () => 'export { default } from "./web/generated/wasm/staircase_bg.wasm"',
  "built:worker": workerScript,
  "built:katex-styles": katexStyles,
  "built:examples": examples,
};

export const builtModules: Plugin = {
  name: "built modules",
  setup(bundler): void {
    bundler.onResolve({ filter: /^built:/ }, ({ path }) => ({ path, namespace: "built" }));
    bundler.onLoad({ filter: /./, namespace: "built" }, async ({ path }) => ({
      contents: await MODULES[path](),
      resolveDir: process.cwd(),
    }));
    // Styles are adopted by shadow roots, so scripts import them as text.
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await minifyStyles(await readFile(path, "utf8")),
      loader: "text",
    }));
  },
};

async function minifyStyles(rules: string): Promise<string> {
  return (await transform(rules, { loader: "css", minify: true, target: TARGET })).code;
}

async function workerScript(): Promise<string> {
  const entryPoints = ["web/engine/worker.ts"];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false, target: TARGET });
  return `export default ${JSON.stringify(outputFiles[0].text)}`;
}

/** KaTeX's rules, and apart from them its woff2 fonts, renamed so that a host page's own KaTeX is left alone. */
async function katexStyles(): Promise<string> {
  const original = await readFile("node_modules/katex/dist/katex.min.css", "utf8");
  const styles = original.replace(/(?<!fonts\/)KaTeX_/g, "Staircase_");
  const fontFace = /@font-face\{[^}]*\}/g;
  const faces = (styles.match(fontFace) ?? []).map((face, i) => {
    const [family, weight, style] = ["family", "weight", "style"].map((property) =>
      JSON.stringify(face.match(`font-${property}:"?([^;}"]+)`)?.[1]),
    );
    return {
      load: `import font${i} from "katex/dist/${face.match(/fonts\/[\w-]+\.woff2/)?.[0]}";`,
      entry: `{ family: ${family}, weight: ${weight}, style: ${style}, address: font${i} }`,
    };
  });
  return `${faces.map(({ load }) => load).join("\n")}
    export const fonts = [${faces.map(({ entry }) => entry).join(",")}];
    export const rules = ${JSON.stringify(styles.replace(fontFace, ""))};`;
}

/** The sheets in static/examples, in the order of their names. Each opens with `## Topic: Title`. */
async function examples(): Promise<string> {
  const sheets = (await readdir(EXAMPLES)).sort().map(async (name) => {
    const text = await readFile(path.join(EXAMPLES, name), "utf8");
    const [, topic, title] = text.match(/^## ([^:\n]+): (.+)/) ?? [];
    if (!title) throw new Error(`${EXAMPLES}/${name} must open with "## Topic: Title"`);
    return { topic, title, source: text.replace(`${topic}: `, "") };
  });
  return `export default ${JSON.stringify(await Promise.all(sheets))}`;
}
