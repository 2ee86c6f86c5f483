import assert from "node:assert/strict";
import { test } from "node:test";
import type { Figure } from "../web/generated/wire/Figure.ts";
import type { Plot, Staircase } from "../web/views/pictures/types.ts";
import { run } from "./support/product.ts";

async function last(source: string) {
  const { cells } = await run({ source });
  return cells[cells.length - 1];
}

async function picture<Value = Plot>(source: string): Promise<Value> {
  const cell = await last(source);
  assert.equal(cell.error, undefined);
  return cell.value as Value;
}

const marks = (value: Plot, wanted: string) =>
  value.marks
    .filter(({ kind }) => kind === wanted)
    .map(({ exact }) => exact.join(" "))
    .sort();

test("a plot says when there is nothing, everything, or nothing in view", async () => {
  const { curves } = await picture("plot(x^2 + y^2 + 1, 0, x - 9, x - y, x = -1..1, y = -1..1)");
  assert.deepEqual(
    curves.map(({ extent }) => extent),
    ["empty", "whole_plane", "outside", "visible"],
  );
});

test("a chosen window has equal scales and holds a distant oval and every intersection", async () => {
  const value = await picture("plot((x - 100)^2 + y^2 - 1, y = x^2, y = 30x)");
  const [left, right, bottom, top] = value.window;
  assert.equal(right - left, top - bottom);
  assert.ok(right > 101);
  assert.deepEqual(marks(value, "intersection"), ["0 0", "30 900"]);
});

test("a chosen window shows an endless curve go, and follows the curve where one side is given", async () => {
  const holds = async (source: string, [x, y]: number[]) => {
    const [left, right, bottom, top] = (await picture(source)).window;
    assert.ok(left < x && x < right && bottom < y && y < top, source);
    return right - left;
  };
  await holds("plot(y = x^2 - 4)", [2, 0]);
  await holds("plot(y = x^2, x = 10..12)", [11, 121]);
  await holds("plot(x^2 + y^2 = 100, y = -1..1)", [10, 0]);
  await holds("evolute(y = x^2)", [0.5, 1.25]);
  assert.ok((await holds("plot(x y = 100)", [-10, -10])) < 60);
  assert.ok((await holds("plot(x^2 + y^2 = 1/100)", [0.1, 0])) < 0.5);
});

test("ranges and parametric curves are read as other systems and textbooks write them", async () => {
  const usual = await picture("plot((t^2, t^3), x = -1..3, y = -2..2)");
  assert.deepEqual(await picture("plot(x = t^2, y = t^3, (x, -1, 3), (y, -2, 2))"), usual);
  assert.deepEqual(await picture("plot((t^2, t^3), -1..3, 0..1, y = -2..2)"), usual);
  assert.deepEqual(await picture("plot(x = t, y = t^2, z = 1)"), await picture("plot((t, t^2, 1))"));
  assert.equal((await picture("plot(x = 1, y = 2)")).curves.length, 2);
});

test("a plot of what was probably meant otherwise says how to write that", async () => {
  assert.match(String((await last("plot(x^3 - x)")).notes), /graph, plot y = x\^3 - x/);
  assert.match(String((await last("plot(t^2, t^3)")).notes), /parametric curve/);
  assert.deepEqual((await last("plot((u v, v, u^2))")).notes ?? [], []);
  assert.deepEqual((await last("plot(x^2 - 1, y = 1/x)")).notes ?? [], []);
});

test("an ideal shows its curve and its points, whatever its variables", async () => {
  const value = await picture("ring QQ[u,v]\nplot(<u(u - 1/3), u(v - 2)>, [1, 1], labels = [I, P])");
  assert.deepEqual(value.variables, ["u", "v"]);
  assert.deepEqual(marks(value, "point"), ["1 1", "1/3 2"]);
  assert.deepEqual(
    value.curves.map(({ label, paths }) => [label, paths.length]),
    [
      ["I", 1],
      ["P", 0],
    ],
  );
});

test("a parametric curve meets others only within its range", async () => {
  const circle = "((1 - t^2)/(1 + t^2), 2t/(1 + t^2))";
  assert.deepEqual(marks(await picture(`plot(${circle}, x = 3/5)`), "intersection"), ["3/5 -4/5", "3/5 4/5"]);
  assert.deepEqual(marks(await picture(`plot(${circle}, x = 3/5, t = 0..1)`), "intersection"), ["3/5 4/5"]);
});

test("a high power and a quotient are drawn exactly", async () => {
  const value = await picture("plot(x^100 + y^100 = 1)");
  assert.deepEqual([value.curves[0].approximate, value.curves[0].paths.length], [false, 1]);
  assert.equal((await picture("plot(y = 1/x)")).curves[0].paths.length, 2);
});

test("over GF(p) a plot lists the points", async () => {
  const { modulus, curves } = await picture("ring GF(5)[x,y]\nplot(y^2 = x^3 + 1)");
  assert.equal(modulus, 5);
  assert.deepEqual(curves[0].isolated_points.map(String), ["0,1", "0,4", "2,2", "2,3", "4,0"]);
});

test("a slider is an exact number to the statements below it", async () => {
  const { generators } = await picture("a = slider(-2, 2, at = 0.35)\ngroebner(x - a, y - a x)");
  assert.deepEqual(generators, ["x - 7/20", "y - 49/400"]);
  for (const source of ["plot(y - a x^2)", "plot((a t, t^2))", "offset(y - x^2, a)"]) {
    const { error } = await last(source);
    assert.deepEqual([error?.code, error?.offer], ["unsupported", "a = slider(-2, 2)"], source);
  }
});

test("an envelope sets apart what no real parameter reaches", async () => {
  const { curves } = await picture("envelope(t^4 + x t^2 + y, t, x = -2..2, y = -2..2)");
  assert.ok(curves[0].reach);
  const { reached, unreached } = curves[0].reach;
  assert.ok(unreached.length && unreached.flat().every(([x, y]) => x > -0.01 && Math.abs(x * x - 4 * y) < 0.05));
  assert.ok(reached.flat().every(([x, y]) => x < 0.01 || Math.abs(y) < 0.01));
});

test("the sliding ladder touches the astroid", async () => {
  const value = await picture("envelope([b x + a y = a b, a^2 + b^2 = 1], [a, b], at = 3/5)");
  assert.deepEqual(value.generators, (await picture("groebner((x^2 + y^2 - 1)^3 + 27x^2y^2)")).generators);
  assert.deepEqual(marks(value, "contact"), ["27/125 -64/125", "27/125 64/125"]);
});

test("a family may have denominators, and its parameters may go unnamed", async () => {
  const known = {
    "envelope([x/a + y/b = 1, a^2 + b^2 = 1])": "(x^2 + y^2 - 1)^3 + 27x^2y^2",
    "envelope([x^2/a^2 + y^2/b^2 = 1, a + b = 1], [a, b])": "(x^2 + y^2 - 1)^3 + 27x^2y^2",
    "envelope(y = m x + 1/m)": "y^2 - 4x",
  };
  for (const [call, ideal] of Object.entries(known)) {
    assert.deepEqual((await picture(call)).generators, (await picture(`groebner(${ideal})`)).generators, call);
  }
});

test("a family with a constraint has members only where all its parameters are real", async () => {
  const ellipses = "[x^2/a^2 + y^2/b^2 = 1, a^2 + b^2 = 25], [a, b]";
  const { family } = await picture(`envelope(${ellipses})`);
  assert.deepEqual([family?.slider.from, family?.slider.to], ["-5", "5"]);
  const beyond = await picture(`envelope(${ellipses}, a = 0..7, at = 6)`);
  assert.deepEqual([beyond.family?.current, marks(beyond, "contact")], [[], []]);
});

test("evolutes, offsets and duals are the classical curves", async () => {
  const known = {
    "evolute(y - x^2)": "27x^2 - 2(2y - 1)^3",
    "evolute(x^2 + y^2 - 1)": "x, y",
    "offset(x^2 + y^2 - 4, 1)": "(x^2 + y^2 - 1)(x^2 + y^2 - 9)",
    "dual(x^2/4 + y^2 - 1)": "4x^2 + y^2 - 1",
    "dual(y^2 - x^3)": "4x^3 + 27y^2",
  };
  for (const [call, ideal] of Object.entries(known)) {
    assert.deepEqual((await picture(call)).generators, (await picture(`groebner(${ideal})`)).generators, call);
  }
});

test("an envelope that is empty or the whole plane is explained", async () => {
  assert.match(String((await last("envelope(x^2 + y^2 - t, t)")).notes), /no envelope/);
  assert.match(String((await last("envelope((x + y - t)^2, t)")).notes), /whole plane/);
});

test("a curve too hard for its time is drawn and labelled approximate", async () => {
  const { cells } = await run({
    source: "plot((x + 2y + 1)^45 + (3x - y)^44 + 7x y - 5, x = -1..1, y = -1..1)",
    seconds: 2,
  });
  const [{ approximate, paths }] = (cells[0].value as Plot).curves;
  assert.ok(approximate && paths.length);
  assert.match(String(cells[0].notes), /approximate/);
});

test("a staircase counts its standard monomials", async () => {
  assert.equal((await picture<Staircase>("staircase(<x^3, x y, y^2, z^2>)")).count, "8");
  assert.equal((await picture<Staircase>("staircase(<x^3, x y>)")).count, null);
});

test("a staircase in a large ring is drawn in the variables of its corners", async () => {
  assert.deepEqual((await picture<Staircase>("ring QQ[a,x,b,y]\nstaircase(<x^2, y^3>)")).axes, [1, 3]);
  assert.deepEqual((await picture<Staircase>("staircase(<a x, b y>)")).axes, []);
});

test("a theorem's first figure is real, even where the usual values give none", async () => {
  const points = "O = (0, 0)\nA = (u2, 0)\nC = (u1, x1)";
  const { figure } = await picture<{ figure: Figure }>(
    `${points}\nprove([equal_length(O, A, O, C)], equal_length(O, C, A, O), [u1, u2])`,
  );
  const [, a, c] = figure.points.map(({ position }) => Math.hypot(...(position ?? [Number.NaN])));
  assert.ok(Math.abs(a - c) < 1e-9);
});

test("bad pictures are refused with their cause", async () => {
  const causes = {
    "plot(x - y, x = 2..1)": /smaller/,
    "plot(x + y + a)": /two variables/,
    "plot(x, y, labels = [1])": /one label/,
    "envelope([x - a, y - b], a)": /as many equations/,
    "ring QQ(r : r^2 - 2)[x,y]\nplot(y = r x)": /r is not rational.*decimal/,
    "slider(1, 1)": /smaller/,
  };
  for (const [source, cause] of Object.entries(causes))
    assert.match((await last(source)).error?.message ?? "", cause, source);
});
