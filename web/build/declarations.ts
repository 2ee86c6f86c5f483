// Writes dist/staircase.d.ts: the declarations of web/staircase.ts and of the wire types, in one file.
import { readdir, readFile, writeFile } from "node:fs/promises";
import ts from "typescript";

const WIRE = "web/generated/wire";

const { outputText } = ts.transpileDeclaration(await readFile("web/staircase.ts", "utf8"), {});
const wireFiles = (await readdir(WIRE)).filter((name) => name.endsWith(".ts"));
const wireTypes = await Promise.all(wireFiles.map((name) => readFile(`${WIRE}/${name}`, "utf8")));
const declarations = [outputText, ...wireTypes].join("\n").replace(/^((import|export) .* from ".*";|\/\/ .*)\n+/gm, "");
await writeFile("dist/staircase.d.ts", declarations);
// TypeScript wants a file of its own for those who `require` the package.
await writeFile("dist/staircase.d.cts", declarations);
