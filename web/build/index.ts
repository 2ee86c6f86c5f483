// Bundles dist/ around the wasm that `cargo xtask build` has compiled.
import { buildPackage } from "./package.ts";
import { buildSite } from "./site.ts";
import { reportSizes } from "./sizes.ts";

const isQuick = process.argv.includes("--dev");
const [metafile] = await Promise.all([buildSite(!isQuick), buildPackage()]);
if (!isQuick) reportSizes(metafile);
