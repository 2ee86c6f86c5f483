import { readdirSync, readFileSync } from "node:fs";
import { CHAPTERS, type Section } from "./book-sections.ts";
import { helpEntries } from "./reference.ts";

const GALLERY = new URL("../../static/examples/", import.meta.url);

interface Sheet {
  file: string;
  title: string;
  sections: string[];
}

function gallerySheets(): Sheet[] {
  return readdirSync(GALLERY).map((file) => {
    const source = readFileSync(new URL(file, GALLERY), "utf8");
    const title = source.match(/^## .*?: (.*)/)?.[1] ?? file;
    return { file, title, sections: source.match(/^# CLO (.*)/m)?.[1].split(", ") ?? [] };
  });
}

/** The text of docs/book.md. */
export function book(): string {
  const operations = helpEntries().map(({ signature, section }) => ({ name: signature.split("(")[0], section }));
  const sheets = gallerySheets();
  const row = ([number, subject, borrowed = ""]: Section): string => {
    const own = operations.filter(({ section }) => section === number).map(({ name }) => name);
    const others = borrowed.split(" ").filter(Boolean);
    const unknown = others.find((name) => !operations.some((operation) => operation.name === name));
    if (unknown) throw new Error(`Section ${number} names ${unknown}, which is no operation.`);
    const names = [...new Set([...own, ...others])].map((name) => `\`${name}\``);
    const links = sheets
      .filter(({ sections }) => sections.includes(number))
      .map(({ file, title }) => `[${title}](../static/examples/${file})`);
    return `| ${number} | ${subject} | ${names.join(", ")} | ${links.join("; ")} |`;
  };
  const head = "| Section | Subject | Operations | Gallery |\n| --- | --- | --- | --- |";
  const tables = CHAPTERS.map(([title, sections]) => `## ${title}\n\n${head}\n${sections.map(row).join("\n")}\n`);
  return `# The book

<!-- Written by \`cargo xtask docs\` from the table of operations, the gallery and web/build/book-sections.ts. -->

This page follows the 4th edition of Cox, Little and O’Shea, _Ideals, Varieties, and Algorithms_. For each section it lists
the operations that its exercises need, and the sheets of the gallery that show them.

You can type most formulas as the book prints them. The [language](language.md) page explains that notation, and the
[reference](reference.md) has an example of each operation. The [projects](projects.md) of Appendix D have their own page.

${tables.join("\n")}`;
}
