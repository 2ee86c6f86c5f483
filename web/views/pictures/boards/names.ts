// Placing the names of a figure's points, clear of its lines and of each other.
import type { Point, Shape } from "../scene.ts";
import { distance, distanceToSegment } from "./plane.ts";

const DIRECTIONS = 24;
/** A name stands at the nearest of these distances from its point, in pixels, where it has room. */
const DISTANCES = [19, 30, 44];
/** The room that a name needs around its middle. */
const RADIUS = 9;

export interface NamedPoint {
  name: string;
  at: Point;
}

/** A label for each point that has a name. All is in pixels. */
export function nameShapes(points: NamedPoint[], lines: Shape[]): Shape[] {
  const taken = points.map(({ at }) => at);
  return points
    .filter(({ name }) => name)
    .map(({ name, at }) => {
      const room = (spot: Point): number =>
        Math.min(
          ...lines.map((line) => distanceTo(spot, line)),
          ...taken.map((other) => distance(spot, other) - RADIUS),
        );
      const best = DISTANCES.map((away) => ring(at, away).reduce((a, b) => (room(b) > room(a) ? b : a)));
      const spot = best.find((candidate) => room(candidate) >= RADIUS) ?? best[0];
      taken.push(spot);
      return {
        text: name.replaceAll("'", "′"),
        at: spot,
        ink: "text",
        anchor: "middle",
        italic: true,
        size: 16,
        role: "name",
      };
    });
}

function ring([x, y]: Point, radius: number): Point[] {
  return Array.from({ length: DIRECTIONS }, (_, turn): Point => {
    const angle = (2 * Math.PI * turn) / DIRECTIONS;
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
}

function distanceTo(spot: Point, shape: Shape): number {
  if ("text" in shape) return distance(spot, shape.at);
  if ("dots" in shape) return Math.min(...shape.dots.map((centre) => Math.abs(distance(spot, centre) - shape.radius)));
  return Math.min(
    ...shape.paths.flatMap((path) => path.slice(1).map((end, i) => distanceToSegment(spot, path[i], end))),
  );
}
