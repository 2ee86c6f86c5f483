// Writes the pages of the docs that are generated.
import { writeFile } from "node:fs/promises";
import { book } from "./book.ts";
import { reference } from "./reference.ts";

await writeFile("docs/reference.md", reference());
await writeFile("docs/book.md", book());
