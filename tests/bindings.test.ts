// The wasm's own calls, without the worker and the package around them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { Engine, export_script, initSync, operations, run_json } from "../web/generated/wasm/staircase.js";
import { ROOT, run } from "./support/product.ts";

initSync({ module: readFileSync(path.join(ROOT, "dist/staircase.wasm")) });

const LONG_COMPUTATION = "ring QQ[x,y,z,w]\n(x + y + z + w + 1)^60";

test("run_json answers as the package's run does", async () => {
  const request = { source: "R.<x,y> = QQ[]\nideal(x^2 - y, x*y - 1).groebner_basis()\nplot(x^2 + y^2 - 1)\nx +" };
  assert.deepEqual(JSON.parse(run_json(JSON.stringify(request))), await run(request));
});

test("run_json keeps to its seconds, and answers a malformed request in JSON", () => {
  const { cells } = JSON.parse(run_json(JSON.stringify({ source: LONG_COMPUTATION, seconds: 0.01 })));
  assert.equal(cells[1].error.out_of_time, true);
  assert.equal(JSON.parse(run_json("{")).error.code, "request");
});

test("requests and replies are plain objects", () => {
  const engine = new Engine();
  const outline = engine.open({ source: "x^2\ny" });
  assert.deepEqual(outline, JSON.parse(JSON.stringify(outline)));
  assert.equal(outline.statements[1].text, "y");
  assert.equal(JSON.parse(engine.next_cell({ seconds: Number.POSITIVE_INFINITY })).text, "x^2");
  assert.equal(JSON.parse(engine.next_cell({ seconds: 1, skip: "Not now." })).error.message, "Not now.");
  assert.equal(engine.next_cell({ seconds: 1 }), "null");
  assert.ok(operations().some(({ name }) => name === "groebner"));
  assert.match(export_script({ source: "x^2", system: "singular" }).script, /ring/);
  assert.match(export_script({ source: "x^2", system: "abacus" }).refusal, /singular/);
});

test("a malformed request throws, and the engine goes on", () => {
  const engine = new Engine();
  assert.throws(() => engine.open({ text: "x" }), /missing field `source`/);
  assert.throws(() => engine.next_cell({ seconds: "1" }), /invalid type/);
  assert.equal(engine.open({ source: "x" }).statements.length, 1);
});

test("a listener that throws is reported on the console, and the engine goes on", (t) => {
  const logged = t.mock.method(console, "error", () => {});
  const engine = new Engine(() => assert.fail("the listener is broken"));
  const cyclic = (n: number) =>
    Array.from({ length: n }, (_, degree) =>
      Array.from({ length: degree < n - 1 ? n : 1 }, (_, first) =>
        Array.from({ length: degree + 1 }, (_, step) => `x${(first + step) % n}`).join("*"),
      ).join(" + "),
    );
  engine.open({ source: `groebner(${cyclic(9).join(", ")} - 1)` });
  assert.equal(JSON.parse(engine.next_cell({ seconds: 1 })).error.out_of_time, true);
  assert.match(String(logged.mock.calls[0].arguments[1]), /the listener is broken/);
});

// This comes last, since a module that has panicked is of no more use.
test("a panic reaches the console with its message", (t) => {
  const logged = t.mock.method(console, "error", () => {});
  t.mock.getter(globalThis, "performance", () => undefined);
  assert.throws(() => new Engine(), WebAssembly.RuntimeError);
  assert.match(logged.mock.calls[0].arguments[0], /panicked at .*\n.*needs the global clock/);
});
