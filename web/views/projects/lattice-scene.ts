// Monomials of two variables as dots, with a line among them: a Newton polygon, or a staircase with its border.
import type { Block } from "../../wire.ts";
import { superscript } from "../pictures/numbers.ts";
import type { Point, Scene, Shape } from "../pictures/scene.ts";
import { ticks } from "../pictures/viewport.ts";

export type Lattice = Extract<Block, { kind: "lattice" }>;

const SIDE = 300;
const MARGIN = 30;
const WIDEST_STEP = 44;
/** With a smaller step between lattice points, there is no room for the grid, or for the names of the monomials. */
const STEP_FOR_GRID = 9;
const STEP_FOR_NAMES = 30;

export function latticeScene({ variables, boundary, marked, others }: Lattice): Scene {
  const points = [...marked.points, ...others.points];
  const reach = [0, 1].map((axis) => points.reduce((most, point) => Math.max(most, point[axis]), 2) + 1);
  // The axes share one scale, which keeps slopes true, unless that would leave the picture a sliver.
  const steps = reach.map((own) => Math.min(WIDEST_STEP, SIDE / Math.min(Math.max(...reach), 3 * own)));
  const right = MARGIN + reach[0] * steps[0];
  const bottom = MARGIN + reach[1] * steps[1];
  const place = ([i, j]: number[]): Point => [MARGIN + i * steps[0], bottom - j * steps[1]];
  const step = Math.min(...steps);
  const radius = Math.max(2, Math.min(4.5, step / 3));

  const line = boundary.map(place);
  const shaded: Point[] = [[line[0][0], MARGIN], ...line, [right, line[line.length - 1][1]], [right, MARGIN]];
  const below = (end: number): number[] => Array.from({ length: end }, (_, i) => i);
  const grid = step < STEP_FOR_GRID ? [] : below(reach[0]).flatMap((i) => below(reach[1]).map((j) => place([i, j])));
  const numbers = (axis: number): Shape[] => {
    const leastGap = Math.max(1, (14 + 7 * String(reach[axis]).length) / steps[axis]);
    return ticks(0, reach[axis] - 0.5, leastGap).map(({ value, text }) =>
      axis
        ? { text, at: [MARGIN - 10, place([0, value])[1]], ink: "muted", anchor: "end" }
        : { text, at: [place([value, 0])[0], bottom + 17], ink: "muted", anchor: "middle" },
    );
  };
  const monomial = (exponents: number[]): string =>
    exponents.map((e, axis) => (e ? variables[axis] + (e > 1 ? superscript(e) : "") : "")).join("") || "1";
  const name = (text: string, at: Point, anchor: "start" | "middle"): Shape => ({
    text,
    at,
    anchor,
    ink: "text",
    italic: true,
    size: 14,
  });
  const nameOfDot = (point: number[]): Shape => {
    const [x, y] = place(point);
    return name(monomial(point), [x + 5, y - 12], "start");
  };

  const listed = marked.points.slice(0, 20).map(monomial).join(", ");
  return {
    width: right + MARGIN,
    height: bottom + MARGIN,
    description: `Monomials by their exponents. ${marked.label} is at each of ${listed}.`,
    shapes: [
      { paths: [shaded], fill: "blue", opacity: 0.13 },
      { paths: [[[MARGIN, MARGIN], place([0, 0]), [right, bottom]]], stroke: "muted", opacity: 0.6 },
      { dots: grid, radius: 1.2, fill: "muted", opacity: 0.5 },
      { role: "boundary", paths: [line], stroke: "blue", width: 2 },
      { role: "others", dots: others.points.map(place), radius: 0.8 * radius, fill: "text" },
      { role: "marked", dots: marked.points.map(place), radius, fill: "warm" },
      ...numbers(0),
      ...numbers(1),
      name(variables[0], [right + 12, bottom], "middle"),
      name(variables[1], [MARGIN, MARGIN - 14], "middle"),
      ...(step < STEP_FOR_NAMES ? [] : marked.points.map(nameOfDot)),
    ],
  };
}
