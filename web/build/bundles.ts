import path from "node:path";
import type { Metafile } from "esbuild";

export const SITE = "dist/site";

/** The file made from an entry point, relative to the site. */
export function bundleOf({ outputs }: Metafile, source: string): string {
  const file = Object.keys(outputs).find((output) => outputs[output].entryPoint === source);
  if (!file) throw new Error(`nothing was built from ${source}`);
  return path.posix.relative(SITE, file);
}
