// Runs many scripts in one process of Singular, Macaulay2 or Sage.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { ROOT, scratchFolder } from "./product.ts";

export type Peer = "singular" | "macaulay2" | "sage";

/** The lines that a script printed for each of its exported statements. An error ends in the line `FAILED`. */
export type Printout = string[][];

interface Program {
  command: string[];
  /** Writes the statement that prints a line. */
  print(text: string): string;
  /** Writes the code that runs a script and then forgets its definitions. */
  load(file: string, script: string): string;
  opening: string;
}

const SAGE_FOLDER = path.join(ROOT, "target/sage/bin");
const SECONDS_FOR_A_BATCH = 300;

const PROGRAMS: Record<Peer, Program> = {
  singular: {
    command: ["Singular", "-q", "--no-rc"],
    opening: "",
    print: (text) => `print("${text}");`,
    load(file, script) {
      const names = [...script.matchAll(/^(?:ring|def|proc) (\w+)/gm)].map((match) => match[1]);
      names.sort((a, b) => Number(b.startsWith("Ring")) - Number(a.startsWith("Ring")));
      return [`< "${file}";`, ...names.map((name) => `if (defined(${name})) { kill ${name}; }`)].join("\n");
    },
  },
  macaulay2: {
    command: ["M2", "--script"],
    opening: "usualDictionaries = dictionaryPath;",
    print: (text) => `print "${text}";`,
    load: (file) =>
      `dictionaryPath = prepend(new Dictionary, usualDictionaries);\ntry load "${file}" else print "FAILED";`,
  },
  sage: {
    command: [path.join(SAGE_FOLDER, "python")],
    opening: `from passagemath_singular import *
from sage.repl.preparse import preparse_file
usual = dict(globals())
def run_script(file):
    try:
        exec(preparse_file(open(file).read()), dict(usual))
    except Exception as error:
        print(repr(error))
        print("FAILED")`,
    print: (text) => `print("${text}")`,
    load: (file) => `run_script("${file}")`,
  },
};

export async function runScripts(peer: Peer, scripts: string[]): Promise<Printout[]> {
  const program = PROGRAMS[peer];
  const folder = scratchFolder();
  const batch = [program.opening];
  for (const [at, script] of scripts.entries()) {
    const file = path.join(folder, `script${at}`);
    writeFileSync(file, script.replace(/^\S+ Line \d+: .*$/gm, program.print("STATEMENT")));
    batch.push(program.print("SCRIPT"), program.load(file, script));
  }
  const batchFile = path.join(folder, "batch");
  writeFileSync(batchFile, `${batch.join("\n")}\n`);

  const [command, ...flags] = program.command;
  const running = promisify(execFile)(command, [...flags, batchFile], {
    env: { ...process.env, PATH: [process.env.PATH, SAGE_FOLDER].join(path.delimiter) },
    timeout: SECONDS_FOR_A_BATCH * 1000,
    maxBuffer: 2 ** 28,
  });
  running.child.stdin?.end();
  const outputs = (await running).stdout.split("SCRIPT\n").slice(1);
  assert.equal(outputs.length, scripts.length);
  return outputs.map(printout);
}

function printout(output: string): Printout {
  const statements = output.split("STATEMENT\n").slice(1);
  return statements.map((text) => {
    const lines = text.split("\n").filter((line) => line && !line.startsWith("//"));
    // Singular marks the lines of an error with a question mark.
    return lines.some((line) => line.startsWith("   ? ")) ? [...lines, "FAILED"] : lines;
  });
}

/** Runs each script in Singular, in a ring of its own, and gives what it printed after the word `answer`. */
export function singular(libraries: string[], ring: string, scripts: string[]): string[][] {
  const loading = libraries.map((name) => `LIB "${name}.lib";`);
  const runs = scripts.map((script) => `ring r = ${ring}; short = 0;\n${script}\n"end"; kill r;`);
  const input = [...loading, ...runs, "quit;"].join("\n");
  const output = execFileSync("Singular", ["-q", "--random=1"], { input, encoding: "utf8", timeout: 300_000 });
  assert.doesNotMatch(output, /^ {3}\? /m);
  const answers = output.split("end\n").slice(0, scripts.length);
  return answers.map((text) => [...text.matchAll(/^answer (.*)/gm)].map((line) => line[1]));
}
