import { readdir, readFile } from "node:fs/promises";
import type { Metafile } from "esbuild";

/** The licence of Staircase and of each npm package in a bundle, which ask to travel with their code. */
export async function licences({ inputs }: Metafile): Promise<string> {
  const folders = new Set(
    Object.keys(inputs).flatMap((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []),
  );
  const texts = [...folders].sort().map(async (folder) => {
    const file = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file`);
    return `${folder.replace(/^.*node_modules\//, "")}\n\n${await readFile(`${folder}/${file}`, "utf8")}`;
  });
  const own = `Staircase (MIT OR Apache-2.0)\n\n${await readFile("LICENSE-MIT", "utf8")}`;
  return [own, ...(await Promise.all(texts))].join(`\n${"-".repeat(78)}\n`);
}
