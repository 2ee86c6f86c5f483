// The monomials outside a monomial ideal: dots under a staircase in two variables, and stacked cubes in three.
import { superscript } from "./numbers.ts";
import { type Point, rectangle, type Scene, type Shape } from "./scene.ts";
import type { Staircase } from "./types.ts";
import { ticks } from "./viewport.ts";

type Drawing = Omit<Scene, "description">;

const SIDE = 300;
const MARGIN = 30;
/** Beyond these, single monomials are too small to draw. */
const MOST_DOTS_A_SIDE = 30;
const MOST_CUBES_A_SIDE = 16;
const MOST_NAMED_CORNERS = 12;

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i);
const isStandard = ({ corners }: Staircase, exponents: number[]): boolean =>
  !corners.some((corner) => corner.every((e, i) => e <= exponents[i]));

/** Whether no power of a variable is a corner, so that the standard monomials go on for ever along its axis. */
const isEndless = ({ corners }: Staircase, axis: number): boolean =>
  !corners.some((corner) => corner.every((e, i) => i === axis || e === 0));

const highest = ({ corners }: Staircase, axis: number): number =>
  corners.reduce((most, c) => Math.max(most, c[axis] ?? 0), 0);

function monomial({ variables }: Staircase, exponents: number[]): string {
  return (
    variables
      .map((name, i) => (exponents[i] ? name + (exponents[i] > 1 ? superscript(exponents[i]) : "") : ""))
      .join("") || "1"
  );
}

export function stairsScene(stairs: Staircase): Scene {
  const corners = stairs.corners.slice(0, 20).map((corner) => monomial(stairs, corner));
  const description = `Staircase with ${corners.length ? `corners at ${corners.join(", ")}` : "no corners"}. ${countText(stairs)}`;
  return { ...(stairs.variables.length === 3 ? cubes(stairs) : lattice(stairs)), description };
}

export function countText({ count }: Staircase): string {
  return `${count ?? "Infinitely many"} standard monomial${count === "1" ? "" : "s"}.`;
}

function lattice(stairs: Staircase): Drawing {
  const { variables, corners } = stairs;
  const reach = [0, 1].map((axis) =>
    axis < variables.length ? Math.max(3, Math.ceil(highest(stairs, axis) * 1.1) + 1) : 0,
  );
  const hasDots = Math.max(...reach) <= MOST_DOTS_A_SIDE;
  const units = reach.map((own) => Math.min(44, SIDE / ((hasDots ? Math.max(...reach) : own) + 0.5)));
  const [right, bottom] = reach.map((own, axis) => MARGIN + (own + 0.5) * units[axis]);
  const place = ([a, b = 0]: number[]): Point => [MARGIN + a * units[0], bottom - b * units[1]];
  const all = hasDots ? upTo(reach[0]).flatMap((a) => upTo(reach[1]).map((b) => [a, b])) : [];
  const radius = Math.min(4, units[0] / 4);
  const numbers = (axis: number): Shape[] =>
    ticks(0, reach[axis], Math.max(1, (14 + 7 * String(reach[axis]).length) / units[axis])).map(({ value, text }) =>
      axis
        ? { text, at: [MARGIN - 9, place([0, value])[1]], ink: "muted", anchor: "end" }
        : { text, at: [place([value])[0], bottom + 16], ink: "muted", anchor: "middle" },
    );
  const ends: Point[] = [
    [right + 12, bottom],
    [MARGIN, MARGIN - 14],
  ];
  const name = (corner: number[]): Shape => {
    const [x, y] = place(corner);
    return {
      text: monomial(stairs, corner),
      at: [x + 6, y - 13],
      ink: "text",
      anchor: "start",
      italic: true,
      size: 14,
    };
  };
  const shapes: Shape[] = [
    {
      role: "ideal",
      paths: corners.map((corner) => rectangle(place(corner), [right, MARGIN])),
      fill: "blue",
      opacity: 0.13,
    },
    { paths: [[[MARGIN, MARGIN], place([0, 0]), [right, bottom]]], stroke: "muted", opacity: 0.6 },
    ...variables.flatMap((text, axis) => [...numbers(axis), axisName(text, ends[axis])]),
    { dots: all.filter((e) => !isStandard(stairs, e)).map(place), radius: 0.6 * radius, fill: "blue", opacity: 0.6 },
    {
      role: "standard",
      dots: all.filter((e) => isStandard(stairs, e)).map(place),
      radius,
      fill: "paper",
      stroke: "warm",
      width: 1.6,
    },
    { role: "corners", dots: corners.map(place), radius: 5, fill: "blue" },
    ...(corners.length <= MOST_NAMED_CORNERS ? corners.map(name) : []),
  ];
  return { width: Math.round(right + MARGIN), height: Math.round(bottom + MARGIN), shapes };
}

function axisName(text: string, at: Point): Shape {
  return { text, at, ink: "text", anchor: "middle", italic: true, size: 15 };
}

/** Seen from the ideal's side, no face of the stack hides another, so they can be drawn in any order. */
function cubes(stairs: Staircase): Drawing {
  const { variables, corners } = stairs;
  const axes = [0, 1, 2];
  const reach = axes.map(
    (axis) => highest(stairs, axis) + (isEndless(stairs, axis) ? Math.max(2, Math.ceil(highest(stairs, axis) / 5)) : 0),
  );
  const longest = Math.max(1, ...reach);
  const cuts = axes.map((axis) =>
    longest <= MOST_CUBES_A_SIDE
      ? upTo(reach[axis])
      : [...new Set([0, reach[axis], ...corners.map((c) => c[axis])])].sort((a, b) => a - b),
  );
  const ends = reach.map((own) => own + Math.max(1, longest / 6));
  const unit = Math.min(
    38,
    SIDE / (0.87 * (ends[0] + ends[1])),
    SIDE / (ends[2] + Math.max(ends[0], ends[1], reach[0] + reach[1]) / 2),
  );
  const origin = [MARGIN + 0.87 * ends[0] * unit, MARGIN + ends[2] * unit];
  const place = ([a, b, c]: number[]): Point => [
    origin[0] + 0.87 * (b - a) * unit,
    origin[1] + ((a + b) / 2 - c) * unit,
  ];
  const along = (axis: number, length: number): Point => place(axes.map((i) => (i === axis ? length : 0)));

  // Each column of cubes along an axis shows one face: where the first corner stops it, or where the picture does.
  const faces = axes.flatMap((axis): Shape[] => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    const [closed, open]: Point[][][] = [[], []];
    for (let i = 1; i < cuts[u].length; i++) {
      const stops = corners.filter((corner) => corner[u] < cuts[u][i]);
      for (let j = 1; j < cuts[v].length; j++) {
        const height = stops.reduce((least, c) => (c[v] < cuts[v][j] ? Math.min(least, c[axis]) : least), Infinity);
        const corner = ([a, b]: Point): Point =>
          place(axes.map((k) => (k === u ? a : k === v ? b : Math.min(height, reach[axis]))));
        const face = rectangle([cuts[u][i - 1], cuts[v][j - 1]], [cuts[u][i], cuts[v][j]]).map(corner);
        if (height) (height === Infinity ? open : closed).push(face);
      }
    }
    return [
      { paths: [...closed, ...open], fill: "paper" },
      { role: "faces", paths: closed, fill: "warm", opacity: [0.42, 0.62, 0.2][axis] },
      { paths: closed, fill: undefined, stroke: "warm", width: 0.9 },
      { role: "endless", paths: open, stroke: "warm", width: 0.9, opacity: 0.45 },
    ].map((shape) => ({ ...shape, paths: shape.paths.map((face) => [...face, face[0]]) }) as Shape);
  });
  const name = (corner: number[]): Shape => {
    const [x, y] = place(corner);
    const isLeft = corner[0] > corner[1];
    const at: Point = [x + (isLeft ? -8 : 8), y - (corner[0] || corner[1] ? 9 : 6)];
    return {
      text: monomial(stairs, corner),
      at,
      ink: "text",
      anchor: isLeft ? "end" : "start",
      italic: true,
      size: 14,
    };
  };
  const shapes: Shape[] = [
    { paths: axes.map((axis) => [along(axis, 0), along(axis, ends[axis])]), stroke: "muted", opacity: 0.6 },
    ...faces,
    ...variables.map((text, axis) => axisName(text, along(axis, ends[axis] + 13 / unit))),
    { role: "corners", dots: corners.map(place), radius: 4.5, fill: "blue", stroke: "paper" },
    ...(corners.length <= MOST_NAMED_CORNERS ? corners.map(name) : []),
  ];
  const lowest = shapes
    .flatMap((shape) => ("paths" in shape ? shape.paths.flat() : []))
    .reduce((most, [, y]) => Math.max(most, y), 0);
  return { width: Math.round(along(1, ends[1])[0] + MARGIN), height: Math.round(lowest + MARGIN), shapes };
}
