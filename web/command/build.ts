// `staircase build`: a folder of live pages that needs no server.
import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { GENERATOR, INDEX, indexPage, type Page, sheetPage, WIDGET } from "./pages.ts";

export interface SheetFile {
  file: string;
  source: string;
}

/** Writes a page for each sheet, and an index. `site` is the folder that has the widget. Answers with the index. */
export async function buildPages(sheets: SheetFile[], site: string, folder: string): Promise<string> {
  const pages = pagesOf(sheets);
  const texts = new Map(pages.map((page, index) => [page.name, sheetPage(pages, index)]));
  texts.set(INDEX, indexPage(pages));
  for (const name of texts.keys()) await refuseForeignPage(path.join(folder, name));
  try {
    await mkdir(folder, { recursive: true });
    await copyFile(path.join(site, WIDGET), path.join(folder, WIDGET));
    await copyFile(path.join(site, "licenses.txt"), path.join(folder, "staircase-licenses.txt"));
    for (const [name, text] of texts) await writeFile(path.join(folder, name), text);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot write to ${folder}: ${code === "EEXIST" ? "it is a file" : message}`);
  }
  return path.join(folder, INDEX);
}

function pagesOf(sheets: SheetFile[]): Page[] {
  // Some disks do not tell capitals from small letters.
  const taken = new Set([INDEX]);
  return sheets.map(({ file, source }) => {
    const stem = file === "-" ? "sheet" : path.parse(file).name;
    let name = `${stem}.html`;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}-${number}.html`;
    taken.add(name.toLowerCase());
    const heading = source.match(/^#+ *(\S.*)/)?.[1].trim();
    return { name, title: heading ?? stem, showsTitle: heading !== undefined, source };
  });
}

/** The folder may be the lecturer's own site, with an index that must not be lost. */
async function refuseForeignPage(file: string): Promise<void> {
  const present = await readFile(file, "utf8").catch(() => undefined);
  if (present === undefined || present.includes(GENERATOR)) return;
  throw new Error(`${file} was not written by Staircase, so nothing was changed. Move it, or choose another folder`);
}
