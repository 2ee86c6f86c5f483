import { html } from "lit";
import type { Figure } from "../../../generated/wire/Figure.ts";
import type { Cell } from "../../../wire.ts";
import { define } from "../../view.ts";
import type { Paint, Point, Shape } from "../scene.ts";
import { Board, type Drawing, type Handle, legendEntry } from "./board.ts";

const GIVEN: Paint = { stroke: "text", width: 1.5 };
const CONCLUDED: Paint = { stroke: "warm", width: 3, dash: [8, 6] };

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** One real instance of a theorem, whose free points can be dragged. */
class TheoremView extends Board {
  protected drawing({ value }: Cell): Drawing {
    const figure = (value as { figure: Figure }).figure;
    const placed = figure.points.flatMap(({ position }) => (position ? [position] : []));
    const lost = figure.points.filter(({ position }) => !position);
    const strokes = figure.strokes.flatMap((stroke) => {
      const through = stroke.points.map((index) => figure.points[index].position);
      return through.every((point) => point !== null) ? { ...stroke, through } : [];
    });
    const rims = strokes.flatMap(({ is_circle, through: [centre, rim] }) =>
      (is_circle ? [-1, 1] : []).map((sign) => centre.map((c) => c + sign * distance(centre, rim)) as Point),
    );
    const handles = figure.points.flatMap((_, index) => handleOf(figure, index) ?? []);
    const shapes = (place: (point: Point) => Point, scale: number): Shape[] => [
      ...strokes.map(({ through, is_circle, is_conclusion }): Shape => {
        const paint = { ...(is_conclusion ? CONCLUDED : GIVEN), role: is_conclusion ? "concluded" : "given" };
        if (is_circle) return { dots: [place(through[0])], radius: scale * distance(through[0], through[1]), ...paint };
        return { paths: [inOrder(through).map(place)], ...paint };
      }),
      { dots: placed.map(place), radius: 3.5, fill: "text" },
      { dots: handles.map(({ at }) => place(at)), radius: 5, fill: "blue" },
      ...names(figure, place),
    ];
    const missing = lost.map(({ name }) => name || "a point").join(", ");
    return {
      extent: [...placed, ...rims],
      shapes,
      handles,
      description: lost.length
        ? `Here the hypotheses have no real solution, or too many, so the figure lacks ${missing}.`
        : `One real instance.${handles.length ? " Drag a blue point to see others." : ""}`,
      legend: html`<ul class="legend">${legendEntry(GIVEN, "Hypotheses")}${legendEntry(CONCLUDED, "Conclusion")}</ul>`,
    };
  }
}

function handleOf({ points, at }: Figure, index: number): Handle | undefined {
  const { name, position, free } = points[index];
  if (!position || free.every((parameter) => parameter === null)) return undefined;
  const options: Handle["options"] = (to, text) => {
    const values = at.map((value, parameter) => (free.includes(parameter) ? text(to[free.indexOf(parameter)]) : value));
    return { at: `[${values.join(", ")}]` };
  };
  return { label: name || `point ${index + 1}`, at: position, options };
}

/** Points that should lie on a line, in their order along it. */
function inOrder(points: Point[]): Point[] {
  const farthest = (from: Point): Point => points.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));
  const start = farthest(points[0]);
  return points.toSorted((a, b) => distance(start, a) - distance(start, b));
}

/** Each name stands on the side away from the middle of the figure. */
function names({ points }: Figure, place: (point: Point) => Point): Shape[] {
  const placed = points.flatMap(({ name, position }) => (position ? { name, at: place(position) } : []));
  const middle = [0, 1].map((axis) => placed.reduce((sum, { at }) => sum + at[axis], 0) / placed.length) as Point;
  return placed.map(({ name, at }) => {
    const away = distance(at, middle) > 4 ? Math.atan2(at[1] - middle[1], at[0] - middle[0]) : -Math.PI / 2;
    const beside: Point = [at[0] + 17 * Math.cos(away), at[1] + 17 * Math.sin(away)];
    return { text: name, at: beside, ink: "text", anchor: "middle", italic: true, size: 16 };
  });
}

define("staircase-theorem", TheoremView);
