import { axes } from "./axes.ts";
import { superscript, withMinus } from "./numbers.ts";
import { type Ink, type Paint, type Point, rectangle, type Scene, type Shape } from "./scene.ts";
import type { Curve, Mark, Plot, Region } from "./types.ts";
import { type Bounds, toPixels } from "./viewport.ts";
import { description, markText } from "./words.ts";

type Place = (point: Point) => Point;

const SERIES: Ink[] = ["warm", "blue", "green", "violet", "olive"];
/** Curves differ in width as well as in colour. Dashes are kept for what is left out of a set. */
const WIDTHS = [2.6, 1.7, 3.4, 1.1, 2.2, 4];
/** The corners of each series' points; the first has round ones. */
const CORNERS = [0, 4, 3, 5, 6];

const LEGEND_ROW = 20;
const SHADE_OPACITY = 0.2;
export const CONTROL_POLYGON: Paint & { role: string } = { stroke: "muted", width: 1.2, role: "control-polygon" };

export function plotScene(plot: Plot, bounds: Bounds, size: Point, chosen?: Mark): Scene {
  const place = toPixels(bounds, size);
  const [grid, numbers] = axes(bounds, size, plot.variables, plot.modulus);
  // On a grid, curves share points: each is drawn smaller than the last, so that all show.
  const cell = Math.max(1.2, Math.min(6.5, (0.4 * size[0]) / (bounds[1] - bounds[0])));
  const radius = (index: number): number => (plot.modulus ? cell * Math.max(0.3, 0.62 ** index) : 4);
  const busy = plot.marks.slice(0, 100).map(({ at }) => place(at));
  const shapes = [
    ...grid,
    ...(plot.regions ?? []).map(({ curve, fills }) => shade(placed(fills, place), seriesOf(plot, curve))),
    ...numbers,
    ...plot.curves.flatMap((curve) => controlShapes(curve, place)),
    ...familyShapes(plot, place),
    ...plot.curves.flatMap((curve, i) => curveShapes(curve, seriesOf(plot, i), place, size)),
    ...plot.curves.map((curve, i) => pointShape(reachedPoints(curve).map(place), seriesOf(plot, i), radius(i))),
    ...(plot.regions ?? []).flatMap((region) => leftOutShapes(region, seriesOf(plot, region.curve), place)),
    ...markShapes(plot, place),
    ...plot.curves.flatMap((curve, i) => labelShapes(curve, seriesOf(plot, i), place, size, busy)),
    ...(chosen ? callout(markText(chosen, plot), place(chosen.at), size) : []),
  ];
  return { width: size[0], height: size[1], description: description(plot), shapes, legend: legend(plot, size) };
}

/** The curves that a legend names, with their series. Lone points are listed with the marks instead. */
export function legendEntries(plot: Plot): [Curve, number][] {
  return plot.curves.flatMap((curve, i): [Curve, number][] => (isLonePoint(curve) ? [] : [[curve, seriesOf(plot, i)]]));
}

/** A short stretch of a curve, or one of its points, in its style. */
export function sample({ kind, paths, isolated_points }: Curve, series: number, [x, y]: Point): Shape {
  if (kind === "region") return { ...shade([rectangle([x + 1, y - 7], [x + 29, y + 7])], series), opacity: 0.35 };
  if (!paths.length && isolated_points.length) return pointShape([[x + 15, y]], series, 4);
  return { paths: [[x + 1, x + 29].map((end): Point => [end, y])], ...linePaint(series) };
}

const isLonePoint = ({ kind, text }: Curve): boolean => kind === "points" && !text.includes("),");

/** The place of a curve among those that get a style of their own; lone points are all drawn alike. */
function seriesOf({ curves }: Plot, index: number): number {
  return isLonePoint(curves[index]) ? -1 : curves.slice(0, index).filter((curve) => !isLonePoint(curve)).length;
}

const inkOf = (series: number): Ink => (series < 0 ? "text" : SERIES[series % SERIES.length]);
const linePaint = (series: number): Paint => ({
  stroke: inkOf(series),
  width: WIDTHS[Math.max(0, series) % WIDTHS.length],
});
const placed = (paths: Point[][], place: Place): Point[][] => paths.map((path) => path.map(place));
const isAmong = (points: Point[], [x, y]: Point): boolean => points.some(([a, b]) => a === x && b === y);

function reachedPoints({ isolated_points, reach }: Curve): Point[] {
  return reach ? isolated_points.filter((point) => !isAmong(reach.unreached_points, point)) : isolated_points;
}

/** All the cells are one path, so that no seam shows between them. */
function shade(paths: Point[][], series: number): Shape & Paint {
  return { role: "region", paths, fill: inkOf(series), opacity: SHADE_OPACITY };
}

/** The borders and points that do not belong to a region. */
function leftOutShapes({ excluded, holes }: Region, series: number, place: Place): Shape[] {
  const paint = { stroke: inkOf(series), width: 1.8 };
  return [
    { role: "excluded", paths: placed(excluded, place), ...paint, dash: [5, 6] },
    { role: "hole", dots: holes.map(place), radius: 4, ...paint, fill: "paper" },
  ];
}

function controlShapes({ control_points }: Curve, place: Place): Shape[] {
  if (!control_points) return [];
  const corners = control_points.map(place);
  return [
    { paths: [corners], ...CONTROL_POLYGON },
    { dots: corners, radius: 3, fill: "muted" },
  ];
}

function familyShapes({ family }: Plot, place: Place): Shape[] {
  if (!family) return [];
  return [
    { role: "family", paths: placed(family.members, place), stroke: "blue", width: 0.8, opacity: 0.22 },
    { role: "base", paths: placed(family.base, place), stroke: "text", width: 1.6 },
    { role: "member", paths: placed(family.current, place), stroke: "blue", width: 1.8 },
  ];
}

function curveShapes({ paths, reach, extent }: Curve, series: number, place: Place, size: Point): Shape[] {
  const paint = linePaint(series);
  if (extent === "whole_plane") return [{ paths: [rectangle([0, 0], size)], fill: paint.stroke, opacity: 0.14 }];
  const solid = placed(reach?.reached ?? paths, place);
  const isSpeck = (path: Point[]): boolean => path.every(([x, y]) => Math.hypot(x - path[0][0], y - path[0][1]) < 1.5);
  const shapes: Shape[] = [
    { role: "curve", paths: solid, ...paint },
    // An oval of under a pixel would be too easy to overlook.
    { dots: solid.filter(isSpeck).map(([first]) => first), radius: 2.2, fill: paint.stroke },
  ];
  if (!reach) return shapes;
  return [
    ...shapes,
    { role: "unreached", paths: placed(reach.unreached, place), ...paint, width: 1.6, dash: [5, 6] },
    { dots: reach.unreached_points.map(place), radius: 5, ...paint, fill: "paper", width: 1.6, dash: [1.5, 3.7] },
  ];
}

function pointShape(centres: Point[], series: number, radius: number): Shape {
  const corners = CORNERS[series % CORNERS.length];
  const paint = { role: "points", fill: inkOf(series) };
  if (!corners) return { ...paint, dots: centres, radius };
  const polygon = ([x, y]: Point): Point[] =>
    Array.from({ length: corners }, (_, k) => {
      const angle = (2 * Math.PI * k) / corners;
      return [x + 1.3 * radius * Math.sin(angle), y - 1.3 * radius * Math.cos(angle)];
    });
  return { ...paint, paths: centres.map(polygon) };
}

function markShapes(plot: Plot, place: Place): Shape[] {
  const dots = (wanted: Mark["kind"], curve?: number): Point[] =>
    plot.marks
      .filter(({ kind, curves }) => kind === wanted && curves[0] === (curve ?? curves[0]))
      .map(({ at }) => place(at));

  const singular = (_: Curve, i: number): Shape => ({
    role: "singular",
    dots: dots("singular", i),
    radius: 5.4,
    fill: inkOf(seriesOf(plot, i)),
    stroke: "paper",
    width: 1.2,
  });
  return [
    { role: "intersection", dots: dots("intersection"), radius: 4, fill: "text", stroke: "paper", width: 1.2 },
    { role: "contact", dots: dots("contact"), radius: 4.4, fill: "blue", stroke: "paper" },
    // These are the largest, and hide any other mark at their place.
    ...plot.curves.map(singular),
  ];
}

/** A label for each point, or one for the curve where it is farthest from the edges and from what is `busy`. */
function labelShapes(
  { label, paths, isolated_points }: Curve,
  series: number,
  place: Place,
  size: Point,
  busy: Point[],
): Shape[] {
  if (!label) return [];
  const write = (at: Point): Shape => beside(label, at, size, inkOf(series));
  if (!paths.length) return isolated_points.slice(0, 50).map(place).map(write);
  const besideSegment = ([x, y]: Point, [toX, toY]: Point): Point[] => {
    const [dx, dy] = [toX - x, toY - y];
    const away = (10 + 3 * Math.min(label.length, 6)) / (Math.hypot(dx, dy) || 1);
    return [0.15, 0.5, 0.85].map((share) => [x + share * dx + away * dy, y + share * dy - away * dx]);
  };
  const room = ([x, y]: Point): number =>
    Math.min(2 * Math.min(x, y, size[0] - x, size[1] - y), ...busy.map(([a, b]) => Math.hypot(x - a, y - b)));
  const places = placed(paths, place).flatMap((path) =>
    path.slice(1).flatMap((point, i) => besideSegment(path[i], point)),
  );
  const at = places.reduce((a, b) => (room(b) > room(a) ? b : a));
  busy.push(at);
  return [{ text: label, at, ink: inkOf(series), anchor: "middle", size: 13 }];
}

function callout(text: string, at: Point, size: Point): Shape[] {
  return [
    { dots: [at], radius: 8, stroke: "text", width: 1.2 },
    { ...beside(text, at, size, "text"), role: "callout" },
  ];
}

/** Text up and to the right of a point, or wherever there is room. */
function beside(text: string, [x, y]: Point, [width]: Point, ink: Ink): Shape {
  const left = Math.max(2, Math.min(x + 7, width - 7.4 * text.length - 2));
  return { text, at: [left, y < 26 ? y + 16 : y - 14], ink, anchor: "start", size: 13 };
}

/** A polynomial as in print, as far as plain characters go. */
function printed(text: string): string {
  return withMinus(text.replace(/\^(\d+)/g, (_, power) => superscript(Number(power))).replaceAll("*", " "));
}

function legend(plot: Plot, [width, height]: Point): Scene["legend"] {
  const entries = legendEntries(plot);
  if (entries.length < 2) return undefined;
  const room = Math.floor((width - 50) / 6.6);
  const shapes = entries.flatMap(([curve, series], i): Shape[] => {
    const y = height + (i + 0.8) * LEGEND_ROW;
    const name = (curve.label ? `${curve.label}: ` : "") + printed(curve.text);
    const text = name.length > room ? `${name.slice(0, room - 1)}…` : name;
    return [sample(curve, series, [6, y]), { text, at: [44, y], ink: "text", anchor: "start", size: 12 }];
  });
  return { height: (entries.length + 0.5) * LEGEND_ROW, shapes };
}
