import type { Point, Scene, Shape } from "../../views/pictures/scene.ts";

/** A path may leave its true course by this many pixels. */
const TOLERANCE = 0.25;

/** A scene with no more points and digits than a thumbnail can show. */
export function thinned({ width, height, shapes }: Scene): Scene {
  return { width, height, description: "", shapes: shapes.map(thinnedShape) };
}

function thinnedShape(shape: Shape): Shape {
  if ("paths" in shape) return { ...shape, paths: shape.paths.map((path) => simplified(path).map(rounded)) };
  if ("dots" in shape) return { ...shape, dots: shape.dots.map(rounded) };
  return shape;
}

function rounded(point: Point): Point {
  return point.map((coordinate) => Math.round(coordinate * 5) / 5) as Point;
}

/** Douglas and Peucker's algorithm: keep the point farthest from the chord, and treat both sides of it alike. */
function simplified(path: Point[]): Point[] {
  if (path.length < 3) return path;
  const first = path[0];
  const last = path[path.length - 1];
  const distances = path.map((point) => distanceToSegment(point, first, last));
  const greatest = Math.max(...distances);
  if (greatest < TOLERANCE) return [first, last];
  const farthest = distances.indexOf(greatest);
  return [...simplified(path.slice(0, farthest + 1)), ...simplified(path.slice(farthest)).slice(1)];
}

function distanceToSegment([x, y]: Point, [fromX, fromY]: Point, [toX, toY]: Point): number {
  const across = toX - fromX;
  const down = toY - fromY;
  const along = ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2 || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(x - fromX - share * across, y - fromY - share * down);
}
