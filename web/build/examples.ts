import { readdir, readFile } from "node:fs/promises";
import type { Example } from "../page/example.ts";

const FOLDER = "static/examples";
const OPENING = /^## ([^:\n]+): (.+)\n(?:# CLO (\d+\.\d+(?:, \d+\.\d+)*)\n)?/;

/**
 * The sheets of the gallery, in the order of their names. Each opens with `## Topic: Title`. A second line such as
 * `# CLO 2.3, 2.6` may name its sections of the book.
 */
export async function readExamples(): Promise<Example[]> {
  const names = (await readdir(FOLDER)).sort();
  return Promise.all(names.map((name) => readExample(`${FOLDER}/${name}`)));
}

async function readExample(file: string): Promise<Example> {
  const text = (await readFile(file, "utf8")).replaceAll("\r\n", "\n");
  const match = text.match(OPENING);
  if (!match) throw new Error(`${file} must open with "## Topic: Title"`);
  const [opening, topic, title, sections] = match;
  return { topic, title, sections, source: `## ${title}\n${text.slice(opening.length)}` };
}
