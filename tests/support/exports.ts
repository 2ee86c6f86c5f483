// The tests that each system's exported scripts must pass when they are run.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { type TestContext, test } from "node:test";
import { export_script, initSync } from "../../web/generated/wasm/staircase.js";
import { type Peer, runScripts } from "./peers.ts";
import { disagreement, readPrinted } from "./printed.ts";
import { ROOT, run } from "./product.ts";
import { Residues } from "./residues.ts";
import { seededSheets } from "./seeded-sheets.ts";

initSync({ module: readFileSync(path.join(ROOT, "dist/staircase.wasm")) });

type Cell = Awaited<ReturnType<typeof run>>["cells"][number];

/** A statement of a sheet, and what became of it in the script. */
interface Outcome {
  text: string;
  cell: Cell;
  isExported: boolean;
  isCompared: boolean;
}

const PICTURES = ["plot", "envelope", "space", "staircase", "slider"];

/** Calls the built engine as the command does, without a process for each sheet. */
export function exported(source: string, system: string): { script?: string; refusal?: string } {
  return export_script({ source, system });
}

function filesIn(folder: string): string[] {
  return readdirSync(path.join(ROOT, folder)).map((name) => readFileSync(path.join(ROOT, folder, name), "utf8"));
}

/** Leaves only the call of each exercise, in its place, since a script prints the answer to that. */
function withAnswers(source: string): string {
  return source.replace(/^exercise\((.*)\)$/gm, (_, call) => `${" ".repeat("exercise(".length)}${call} `);
}

/** Finds the field of an answer. Counts are rational, and `solve` makes parameters of the other variables. */
function residuesFor({ ring, value, call }: Cell): Residues {
  const unknowns = value?.type === "solutions" ? value.variables : (ring?.variables ?? []);
  const parameters = ring?.variables.filter((name) => !unknowns.includes(name)) ?? [];
  const field = ring?.field ?? "QQ";
  const isCounted = value?.type === "integer" || value?.type === "series" || call?.operation.includes("hilbert");
  if (isCounted) return new Residues("");
  return new Residues(field === "QQ" && parameters.length ? `ring QQ(${parameters})` : `ring ${field}`);
}

/** Says what is wrong with the lines that a script printed for a statement, if anything is. */
function problemWith(cell: Cell, lines: string[]): string | undefined {
  const hasFailed = lines.includes("FAILED");
  if (cell.error) {
    const hasNoAnswer = cell.error.code === "math";
    return hasNoAnswer && !hasFailed ? `the sheet says: ${cell.error.message}` : undefined;
  }
  if (hasFailed) return "the script fails";
  if (!lines.length) return cell.name || !cell.call ? undefined : "nothing is printed";
  // The names in a script have no underscores.
  const value = JSON.parse(JSON.stringify(cell.value).replace(/(?<=\b[a-z])_(?=\w\b)/g, ""));
  return disagreement(value, readPrinted(lines), residuesFor(cell));
}

/** Runs the scripts of some sheets, and fails if one prints an answer that is not the sheet's. */
async function compareSheets(t: TestContext, peer: Peer, sources: string[]): Promise<Outcome[]> {
  const sheets = sources.flatMap((source) => {
    const script = exported(source, peer).script;
    return script ? [{ source, script }] : [];
  });
  const running = runScripts(
    peer,
    sheets.map((sheet) => sheet.script),
  );
  const answers: Cell[][] = [];
  for (const { source } of sheets) answers.push((await run({ source: withAnswers(source), seconds: 20 })).cells);
  const printouts = await running;

  const outcomes: Outcome[] = [];
  const problems: string[] = [];
  for (const [at, { source, script }] of sheets.entries()) {
    const cells = answers[at].filter((cell) => !["ring", "field"].includes(cell.value?.type ?? ""));
    const headings = script.match(/^\S+ (Line \d+|Not exported): /gm) ?? [];
    assert.equal(headings.length, cells.length, source);
    let hasStopped = false;
    for (const [place, cell] of cells.entries()) {
      const isExported = headings[place].includes("Line");
      const lines = isExported && !hasStopped ? (printouts[at].shift() ?? ["FAILED"]) : undefined;
      const text = source.slice(cell.span.from, cell.span.to);
      const problem = lines && problemWith(cell, lines);
      if (problem)
        problems.push(`${cell.ring?.declaration}\n${text}\n=> ${problem}\n${lines.join("\n").slice(0, 400)}`);
      hasStopped ||= lines?.includes("FAILED") ?? false;
      const restOfLine = source.slice(cell.span.to).split("\n", 1)[0];
      outcomes.push({ text: text + restOfLine, cell, isExported, isCompared: Boolean(lines?.length) });
    }
  }
  assert.ok(!problems.length, `${problems.length} statements differ\n\n${problems.join("\n\n")}`);
  const compared = outcomes.filter((outcome) => outcome.isCompared).length;
  t.diagnostic(`${compared} answers compared, in ${sheets.length} of ${sources.length} sheets`);
  return outcomes;
}

export function testExportsTo(peer: Peer): void {
  test(`${peer} gives our answers where exporting is hard`, async (t) => {
    const sources = readFileSync(path.join(ROOT, "tests/peers/export-sheets.txt"), "utf8").split("\n\n");
    for (const source of sources) assert.equal(exported(source, peer).refusal, undefined, source);
    const outcomes = await compareSheets(t, peer, sources);
    const isLeftOut = (text: string): boolean => text.endsWith("# not exported") || text.endsWith(`# not to ${peer}`);
    const surprises = outcomes.filter(({ text, isExported }) => isExported === isLeftOut(text));
    assert.deepEqual(
      surprises.map((outcome) => outcome.text),
      [],
    );
  });

  test(`${peer} gives our answers to 85% of the gallery's statements that are not pictures`, async (t) => {
    const sources = filesIn("static/examples");
    for (const source of sources) assert.equal(exported(source, peer).refusal, undefined, source);
    const outcomes = await compareSheets(t, peer, sources);
    const statements = outcomes.filter(({ cell }) => !PICTURES.includes(cell.value?.type ?? ""));
    const count = statements.filter((outcome) => outcome.isExported).length;
    t.diagnostic(`${count} of ${statements.length} statements are exported`);
    assert.ok(count >= 0.85 * statements.length, `${count} of ${statements.length}`);
  });

  test(`${peer} gives our answers to seeded statements over every kind of field and order`, async (t) => {
    const outcomes = await compareSheets(t, peer, seededSheets(Number(process.env.EXPORTS ?? 14)));
    assert.ok(outcomes.filter((outcome) => outcome.isCompared).length >= 0.7 * outcomes.length);
  });

  test(`${peer} gives our answer to every reference case that is exported`, async (t) => {
    const lines = filesIn("tests/cases").flatMap((file) => file.trim().split(/\n+/));
    const sources: string[] = lines.map((line) => JSON.parse(line).source);
    const printing = sources.filter((source) => /^\S+ Line \d+: /m.test(exported(source, peer).script ?? ""));
    const outcomes = await compareSheets(t, peer, printing);
    assert.ok(outcomes.filter((outcome) => outcome.isCompared).length >= 550);
  });
}
