import type { Figure } from "../../generated/wire/Figure.ts";
import type { Pose } from "../../generated/wire/Pose.ts";
import { plotScene } from "../../views/pictures/plot-scene.ts";
import type { Point, Scene, Shape } from "../../views/pictures/scene.ts";
import type { Plot } from "../../views/pictures/types.ts";
import { type Bounds, toPixels } from "../../views/pictures/viewport.ts";

export const WIDTH = 270;
export const HEIGHT = 180;

export function tile(shapes: Shape[]): Scene {
  return { width: WIDTH, height: HEIGHT, description: "", shapes };
}

/** The plot in its own window, without labels. */
export function plotThumbnail(plot: Plot): Scene {
  const [left, right, bottom, top] = plot.window;
  const width = Math.round(Math.min(WIDTH, (HEIGHT * (right - left)) / (top - bottom)));
  const { shapes } = plotScene(plot, plot.window, [width, HEIGHT]);
  return { ...tile(shapes.filter((shape) => !("text" in shape))), width };
}

export function figureThumbnail({ points, strokes }: Figure): Scene {
  const positions = (indices: number[]): Point[] => indices.map((i) => points[i].position).filter((at) => at !== null);
  const all = positions([...points.keys()]);
  const circles = strokes.filter(({ is_circle }) => is_circle).map((stroke) => positions(stroke.points));
  const rims = circles.flatMap(([centre, rim]) =>
    [-1, 1].map((sign) => centre.map((coordinate) => coordinate + sign * distance(centre, rim)) as Point),
  );
  const place = fitting([...all, ...rims]);
  const shapes = strokes.map(({ points: indices, is_circle, is_conclusion }): Shape => {
    const through = positions(indices).map(place);
    const paint = { stroke: is_conclusion ? "warm" : "text", width: is_conclusion ? 3 : 1.5 } as const;
    if (is_circle) return { dots: [through[0]], radius: distance(through[0], through[1]), ...paint };
    return { paths: [through], ...paint };
  });
  return tile([...shapes, { dots: all.map(place), radius: 4, fill: "blue" }]);
}

export function armThumbnail({ configurations = [], target }: Pose): Scene {
  const joints = configurations.flat();
  const place = fitting([[0, 0], target, ...joints]);
  const arms = configurations.map(
    (arm, i): Shape => ({ paths: [arm.map(place)], stroke: i % 2 ? "green" : "warm", width: 6 }),
  );
  return tile([
    ...arms,
    { dots: joints.map(place), radius: 5, fill: "paper", stroke: "text", width: 2 },
    { dots: [place(target)], radius: 7, fill: "blue" },
  ]);
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** Places these points in the middle of a tile, with one scale for both axes. */
function fitting(points: Point[]): (point: Point) => Point {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const unitsPerPixel = 1.2 * Math.max(span(xs) / WIDTH, span(ys) / HEIGHT);
  const across = (unitsPerPixel * WIDTH) / 2;
  const up = (unitsPerPixel * HEIGHT) / 2;
  const bounds: Bounds = [middle(xs) - across, middle(xs) + across, middle(ys) - up, middle(ys) + up];
  return toPixels(bounds, [WIDTH, HEIGHT]);
}
