import { chmod, copyFile } from "node:fs/promises";
import { build } from "esbuild";
import { builtModules, TARGET } from "./plugins.ts";

/** The module that exports `run`, the command, and the wasm that both load. */
export async function buildPackage(): Promise<void> {
  const shared = { bundle: true, format: "esm" as const, target: TARGET, plugins: [builtModules] };
  await build({ ...shared, entryPoints: ["web/staircase.ts"], outfile: "dist/staircase.js" });
  await build({
    ...shared,
    entryPoints: ["web/command/main.ts"],
    outfile: "dist/command.js",
    platform: "node",
    banner: { js: "#!/usr/bin/env node" },
  });
  await chmod("dist/command.js", 0o755);
  await copyFile("web/generated/wasm/staircase_bg.wasm", "dist/staircase.wasm");
}
