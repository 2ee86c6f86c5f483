// The patterns of the reference cases; tests/README.md describes them.
import type { Residues } from "./residues.ts";

type Point = [number, number];
type Problem = string | undefined;

const show = (value: unknown): string => String(JSON.stringify(value)).slice(0, 160);

/** The first way in which `got` departs from the pattern `want`, if any. */
export function mismatch(want: unknown, got: unknown, ring: Residues, where: string): Problem {
  const unless = (holds: boolean): Problem => (holds ? undefined : `${where}: wanted ${show(want)}, got ${show(got)}`);
  if (typeof want === "string") return unless(typeof got === "string" && (want === got || ring.same(want, got)));
  if (typeof want === "number") {
    return unless(typeof got === "number" && Math.abs(want - got) <= 1e-9 * Math.max(1, Math.abs(want)));
  }
  if (typeof want !== "object" || want === null) return unless(want === got);
  if (Array.isArray(want)) {
    if (!Array.isArray(got) || got.length !== want.length) return unless(false);
    return first(want, (item, i) => mismatch(item, got[i], ring, `${where}[${i}]`));
  }
  const items: unknown[] | undefined = Array.isArray(got) ? got : undefined;
  return first(Object.entries(want), ([key, part]) => {
    switch (key) {
      case "$set":
        return items && items.length === part.length ? missing(part, items, ring, where) : unless(false);
      case "$has":
        return items ? missing(part, items, ring, where) : unless(false);
      case "$each":
        return items?.length ? first(items, (item, i) => mismatch(part, item, ring, `${where}[${i}]`)) : unless(false);
      case "$length":
        return unless(items?.length === part);
      case "$scalar":
        return unless(typeof got === "string" && ring.proportional(part, got));
      case "$combines": {
        const combination = items?.map((cofactor, i) => `(${cofactor})*(${part.generators[i]})`).join("+") ?? "";
        return unless(items?.length === part.generators.length && ring.same(combination, part.target));
      }
      case "$matches":
        return unless(typeof got === "string" && new RegExp(part, "i").test(got));
      case "$covers":
      case "$avoids":
        return first<Point>(part.points, (point) => {
          const isDrawn = distanceToCurve(point, got ?? {}) <= part.within;
          return isDrawn === (key === "$covers") ? undefined : `${where}: ${isDrawn ? "draws" : "misses"} ${point}`;
        });
      default:
        if (key.startsWith("$")) return `${where}: unknown matcher ${key}`;
        return mismatch(part, (got as Record<string, unknown> | undefined)?.[key], ring, `${where}.${key}`);
    }
  });
}

function first<Item>(items: Item[], check: (item: Item, index: number) => Problem): Problem {
  return items.reduce<Problem>((found, item, i) => found ?? check(item, i), undefined);
}

/** The first pattern that no item of its own matches. */
function missing(patterns: unknown[], items: unknown[], ring: Residues, where: string): Problem {
  const unused = [...items];
  return first(patterns, (pattern) => {
    const index = unused.findIndex((item) => !mismatch(pattern, item, ring, where));
    if (index < 0) return `${where}: nothing matches ${show(pattern)} in ${show(items)}`;
    unused.splice(index, 1);
    return undefined;
  });
}

function distanceToCurve([x, y]: Point, curve: { paths?: Point[][]; isolated_points?: Point[] }): number {
  let least = Number.POSITIVE_INFINITY;
  for (const line of [...(curve.paths ?? []), ...(curve.isolated_points ?? []).map((point) => [point])]) {
    for (const [i, [ax, ay]] of line.entries()) {
      const [bx, by] = line[i + 1] ?? line[i];
      const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0;
      const t = Math.max(0, Math.min(1, along));
      least = Math.min(least, Math.hypot(x - ax - t * (bx - ax), y - ay - t * (by - ay)));
    }
  }
  return least;
}
