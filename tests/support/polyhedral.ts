// Runs gfan and 4ti2.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const OPTIONS = { encoding: "utf8", stdio: "pipe", timeout: 300_000, maxBuffer: 2 ** 28 } as const;

/** Lists the reduced bases of an ideal. The field is `Q` or `Z/7Z`, and the polynomials must be expanded. */
export function gfanBases(field: string, variables: string[], polynomials: string[]): string[][] {
  const input = `${field}[${variables}]\n{${polynomials}}\n`;
  const output = execFileSync("gfan", ["_bases"], { ...OPTIONS, input });
  return [...output.matchAll(/\{([^{}]*)\}/g)].map(([, basis]) => basis.split(",").map((f) => f.trim()));
}

/** Gives the reduced grevlex basis of a toric ideal, as the differences of the exponents of its binomials. */
export function toricBasis(matrix: number[][]): number[][] {
  const width = matrix[0].length;
  const lastFirst = matrix[0].map((_, row) => matrix[0].map((_, x) => (x === width - 1 - row ? -1 : 0)));
  const grevlex = [matrix[0].map(() => 1), ...lastFirst];
  const written = (rows: number[][]): string =>
    `${rows.length} ${width}\n${rows.map((row) => row.join(" ")).join("\n")}\n`;
  const folder = mkdtempSync(path.join(tmpdir(), "staircase-"));
  try {
    const project = path.join(folder, "toric");
    writeFileSync(`${project}.mat`, written(matrix));
    writeFileSync(`${project}.cost`, written(grevlex));
    execFileSync("4ti2-groebner", ["-q", project], OPTIONS);
    const lines = readFileSync(`${project}.gro`, "utf8").trim().split("\n").slice(1);
    return lines.map((line) => line.trim().split(/\s+/).map(Number));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
