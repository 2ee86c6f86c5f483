import assert from "node:assert/strict";
import { test } from "node:test";
import type { Space } from "../web/generated/wire/Space.ts";
import { run } from "./support/product.ts";

const WINDOW = "x = -2..2, y = -2..2, z = -2..2";

async function solid(subject: string) {
  const [cell] = (await run({ source: `plot(${subject}, ${WINDOW})` })).cells;
  assert.equal(cell.error, undefined);
  return (cell.value as Space).solids[0];
}

const lengthOf = (paths: number[][][]) =>
  paths
    .flatMap((path) => path.slice(1).map((p, i) => Math.hypot(...p.map((c, x) => c - path[i][x]))))
    .reduce((a, b) => a + b, 0);
const assertNear = (got: number, wanted: number) =>
  assert.ok(Math.abs(got / wanted - 1) < 0.01, `${got} is not ${wanted}`);

test("the twisted cubic is one curve from its ideal, its parametrization and its tangent surface", async () => {
  const end = Math.cbrt(2);
  const exact = lengthOf([
    Array.from({ length: 1001 }, (_, i) => [1, 2, 3].map((power) => (end * (i / 500 - 1)) ** power)),
  ]);
  for (const subject of ["<y - x^2, z - x^3>", "(t, t^2, t^3)", "4x^3z - 3x^2y^2 - 6xyz + 4y^3 + z^2"]) {
    const { paths } = await solid(subject);
    for (const [x, y, z] of paths.flat()) assert.ok(Math.hypot(y - x * x, z - x ** 3) < 0.005, subject);
    assertNear(lengthOf(paths), exact);
  }
});

test("the umbrella has its handle, and the cone and Cayley's cubic their nodes", async () => {
  assertNear(lengthOf((await solid("x^2 - y^2z")).paths), 4);
  assert.deepEqual((await solid("x^2 + y^2 - z^2")).points, [[0, 0, 0]]);
  assert.deepEqual(
    (await solid("x^2 + y^2 + z^2 + 2xyz - 1")).points.map(([x, y, z]) => x * y * z),
    [-1, -1, -1, -1],
  );
});

test("a small oval, a doubled curve and a lone real point are each found once", async () => {
  assertNear(lengthOf((await solid("<(x - 0.5)^2 + (y - 0.5)^2 - 0.0025, z - 0.1>")).paths), 0.1 * Math.PI);
  assertNear(lengthOf((await solid("<(x^2 + y^2 - 1)^2, z^3>")).paths), 2 * Math.PI);
  const { paths, points } = await solid("<x^2 + y^2, z - 1>");
  assert.deepEqual([paths, points], [[], [[0, 0, 1]]]);
});

test("what cannot be drawn in space is refused with its cause", async () => {
  const causes = {
    "plot(x^17 + y + z)": /degree 16/,
    "plot(x + y + z, view = [1])": /two angles/,
    "ring GF(5)[x,y,z]\nplot(x + y + z)": /finite field/,
  };
  for (const [source, cause] of Object.entries(causes))
    assert.match((await run({ source })).cells.at(-1)?.error?.message ?? "", cause);
});
