// Bundles dist/ around the wasm that `cargo xtask build` has compiled.
import { buildPackage } from "./package.ts";

await buildPackage();
