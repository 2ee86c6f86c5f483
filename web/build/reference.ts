import { readFileSync } from "node:fs";
import { initSync, operations } from "../generated/wasm/staircase.js";
import { type HelpEntry, SYNTAX } from "../sheet/syntax.ts";

type Entry = HelpEntry & { aliases?: string[]; section?: string };

/** Every entry of the page's help, from the wasm last built. */
export function helpEntries(): Entry[] {
  initSync({ module: readFileSync(new URL("../generated/wasm/staircase_bg.wasm", import.meta.url)) });
  return [...SYNTAX, ...operations()];
}

/** The text of docs/reference.md. */
export function reference(): string {
  const entries = helpEntries();
  const topics = [...new Set(entries.map(({ topic }) => topic))];
  const anchor = (topic: string): string =>
    topic
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-");
  const sections = topics.map(
    (topic) =>
      `## ${topic}\n\n${entries
        .filter((entry) => entry.topic === topic)
        .map(section)
        .join("\n")}`,
  );
  return `# Reference

<!-- Written by \`cargo xtask docs\` from the table of operations. -->

A sheet has one statement a line. A line continues while a bracket is open, or after a trailing operator or comma.
Below, f and g are polynomials, F is a list, and I and J are ideals. Every example is a whole sheet.

${topics.map((topic) => `- [${topic}](#${anchor(topic)})`).join("\n")}

${sections.join("\n")}`;
}

function section({ signature, help, aliases = [], example, section }: Entry): string {
  const book = section ? ` See CLO ${section}.` : "";
  const also = aliases.length ? ` Also ${aliases.map((alias) => `\`${alias}\``).join(", ")}.` : "";
  return `### \`${signature}\`\n\n${help.replace(/[<*_]/g, "\\$&")}${also}${book}\n\n\`\`\`\n${example.trimEnd()}\n\`\`\`\n`;
}
