// Exported scripts, run in Sage. Its installation is large, so only `cargo xtask test sage` runs this.
import { testExportsTo } from "../support/exports.ts";

testExportsTo("sage");
