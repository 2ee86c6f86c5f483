import { chmod, copyFile, readFile } from "node:fs/promises";
import { build } from "esbuild";
import { builtModules, TARGET } from "./plugins.ts";

const ENGINE = "web/generated/wasm/staircase_bg.wasm";

/** The module that exports `run`, the command, and the wasm that both load. */
export async function buildPackage(): Promise<void> {
  const shared = { bundle: true, format: "esm" as const, target: TARGET, plugins: [builtModules] };
  // Bundlers look for this very form, and then copy the file.
  const beside = { ENGINE_ADDRESS: JSON.stringify("./staircase.wasm") };
  // A development server moves a package's scripts away from its other files, so it gets the engine inside the script.
  const inside = { ENGINE_ADDRESS: JSON.stringify(`data:application/wasm;base64,${await readFile(ENGINE, "base64")}`) };
  const entryPoints = ["web/staircase.ts"];
  await build({ ...shared, entryPoints, define: beside, outfile: "dist/staircase.js" });
  await build({ ...shared, entryPoints, define: inside, outfile: "dist/staircase-development.js" });
  await build({
    ...shared,
    entryPoints: ["web/command/main.ts"],
    define: beside,
    outfile: "dist/command.js",
    platform: "node",
    banner: { js: "#!/usr/bin/env node" },
  });
  await chmod("dist/command.js", 0o755);
  await copyFile("web/staircase.cjs", "dist/staircase.cjs");
  await copyFile(ENGINE, "dist/staircase.wasm");
}
