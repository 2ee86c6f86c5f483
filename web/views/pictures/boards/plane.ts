// The little plane geometry that laying out a figure needs.
import type { Point } from "../scene.ts";

/** The side of the square that marks a right angle, in pixels. */
const SQUARE = 12;
/** Two lines count as perpendicular where the cosine of their angle is less than this. */
const FLATTEST_COSINE = 1e-6;

const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
const dot = (u: Point, v: Point): number => u[0] * v[0] + u[1] * v[1];
const along = (from: Point, [x, y]: Point, share: number): Point => [from[0] + share * x, from[1] + share * y];

export const distance = (a: Point, b: Point): number => Math.hypot(...minus(a, b));

function farthest(points: Point[], from: Point): Point {
  return points.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));
}

/** Points that should lie on a line, in their order along it. */
export function inOrder(points: Point[]): Point[] {
  const start = farthest(points, points[0]);
  return points.toSorted((a, b) => distance(start, a) - distance(start, b));
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const segment = minus(to, from);
  const share = dot(minus(point, from), segment) / (dot(segment, segment) || 1);
  return distance(point, along(from, segment, Math.max(0, Math.min(1, share))));
}

/** The point of the line through two points that is nearest to a third. */
export function footOn([a, b]: Point[], point: Point): Point {
  const line = minus(b, a);
  return along(a, line, dot(minus(point, a), line) / dot(line, line));
}

export interface RightAngle {
  /** Where the two lines cross. */
  foot: Point;
  /** The end of each segment that is farther from the foot. */
  arms: Point[];
}

/** The right angle between the lines of two segments. There is none where a false statement leaves them askew. */
export function rightAngle([a, b]: Point[], [c, d]: Point[]): RightAngle | undefined {
  const first = minus(b, a);
  const cosine = dot(first, minus(d, c)) / (distance(a, b) * distance(c, d));
  if (!(Math.abs(cosine) < FLATTEST_COSINE)) return undefined;
  const foot = footOn([a, b], c);
  return { foot, arms: [farthest([a, b], foot), farthest([c, d], foot)] };
}

/** The two sides that close a small square in the corner between two arms. All is in pixels. */
export function squareAt(corner: Point, arms: Point[]): Point[] {
  const [first, second] = arms.map((end) => along([0, 0], minus(end, corner), SQUARE / (distance(end, corner) || 1)));
  const start = along(corner, first, 1);
  return [start, along(start, second, 1), along(corner, second, 1)];
}
