// The marks that show equal angles and tangents in the figure of a theorem. All is in pixels.
import type { Paint, Point, Shape } from "../scene.ts";
import { distance, footOn, inOrder } from "./plane.ts";

export const EXTENDED: Paint = { stroke: "muted", width: 0.8 };

/** The radius of the arcs of the first pair of equal angles, and the gap between the arcs of a later pair. */
const ARC_RADIUS = 26;
const ARC_GAP = 4;
const ARC_STEPS = 16;
/** The arcs stop this far short of the sides, so that two angles with a common side show as two. */
const ARC_MARGIN = 2.5;
/** A line touches a circle if it misses by less than this. */
const TOUCHING = 0.01;

const heading = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
const towards = ([x, y]: Point, angle: number, away: number): Point => [
  x + away * Math.cos(angle),
  y + away * Math.sin(angle),
];

/** The turn from the first side of an angle to the second, between −π and π. */
function turnOf([from, vertex, to]: Point[]): number {
  const turn = heading(vertex, to) - heading(vertex, from);
  return Math.atan2(Math.sin(turn), Math.cos(turn));
}

/**
 * Marks two angles with `count` arcs each. They are equal only modulo π, so the second turns the same way as the first,
 * if need be to the far side of its line.
 */
export function equalAngleShapes(angles: Point[][], count: number, { stroke }: Paint): Shape[] {
  const sense = Math.sign(turnOf(angles[0]));
  return angles.flatMap((angle): Shape[] => {
    const [from, vertex] = angle;
    const own = turnOf(angle);
    const turn = own * sense < 0 ? own + sense * Math.PI : own;
    const start = heading(vertex, from);
    const arc = (radius: number): Point[] => {
      const margin = sense * Math.min(ARC_MARGIN / radius, Math.abs(turn) / 4);
      const at = (step: number): number => start + margin + ((turn - 2 * margin) * step) / ARC_STEPS;
      return Array.from({ length: ARC_STEPS + 1 }, (_, step) => towards(vertex, at(step), radius));
    };
    const radii = Array.from({ length: count }, (_, i) => ARC_RADIUS + ARC_GAP * i);
    const beyond = turn === own ? [] : [[vertex, towards(vertex, start + turn, 2 * ARC_RADIUS)]];
    return [
      { paths: beyond, ...EXTENDED },
      { paths: radii.map(arc), stroke, width: 1.4, role: "equal-angle" },
    ];
  });
}

/** Draws a line on to where it touches a circle. There is nothing where a false statement leaves them apart. */
export function tangentShapes(line: Point[], [centre, rim]: Point[]): Shape[] {
  const foot = footOn(line, centre);
  if (!(Math.abs(distance(foot, centre) - distance(rim, centre)) < TOUCHING)) return [];
  return [
    { paths: [inOrder([...line, foot])], ...EXTENDED },
    { dots: [foot], radius: 3, fill: "paper", stroke: "text", width: 1.2, role: "touching" },
  ];
}
