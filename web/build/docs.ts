// Writes the page of the docs that is generated.
import { writeFile } from "node:fs/promises";
import { reference } from "./reference.ts";

await writeFile("docs/reference.md", reference());
