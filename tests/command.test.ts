import assert from "node:assert/strict";
import { test } from "node:test";
import { RUNAWAY, run, staircase } from "./support/product.ts";

test("the command prints results, and --json prints what run answers", async () => {
  const source = "ring QQ[x,y] lex\n(x + y)^2";
  const { status, stdout } = staircase(["-"], source);
  assert.equal(status, 0);
  assert.match(stdout, /x\^2 \+ 2\*x\*y \+ y\^2/);
  assert.deepEqual(JSON.parse(staircase(["-", "--json"], source).stdout), await run({ source }));
});

test("a failed statement gives its place and status 1; a failed command gives status 2", () => {
  const failed = staircase(["-"], "x + 1\nlt(0)");
  assert.equal(failed.status, 1);
  assert.match(failed.stderr, /^stdin:2:\d+: math error/);
  for (const words of [["no-such-file.txt"], ["-", "--seconds", "0"], ["-", "--export", "excel"], ["--wrong"], []]) {
    assert.equal(staircase(words).status, 2, words.join(" "));
  }
});

test("--json names the dialect, and a fix is printed as a hint", () => {
  assert.equal(JSON.parse(staircase(["-", "--json"], "R.<x,y> = QQ[]\nx + y").stdout).dialect, "sage");
  assert.match(staircase(["-"], "groebnr(x)").stderr, /name error: .*\n {2}hint: .*groebner/);
});

test("a file is read whatever its encoding and line ends", () => {
  const text = "# Gröbner\r\nf = x²\rf·f";
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const files = [
    Buffer.from(`\ufeff${text}`),
    utf16,
    Buffer.from(utf16).swap16(),
    utf16.subarray(2),
    Buffer.from(text, "latin1"),
  ];
  for (const bytes of files) assert.match(staircase(["-"], bytes).stdout, /x\^4\n/);
  // 0x96 is a dash in Windows-1252 and a control character in Latin-1.
  const guessed = staircase(["-"], Buffer.from("x \x96 1", "latin1"));
  assert.equal(guessed.stdout, "x - 1\n");
  assert.match(guessed.stderr, /Windows-1252/);
});

test("--export writes a script", () => {
  assert.match(staircase(["-", "--export", "Singular"], "ring QQ[x,y] lex\ngroebner(x^2 - y, xy)").stdout, /ring .*lp/);
});

test("a statement past its time is a limit error, and the next is answered", async () => {
  const { cells } = await run({ source: `${RUNAWAY}\na + a`, seconds: 0.3 });
  assert.equal(cells[1].error?.code, "limit");
  assert.equal(cells[2].text, "2*a");
});
