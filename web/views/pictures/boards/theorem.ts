import { html } from "lit";
import type { Figure } from "../../../generated/wire/Figure.ts";
import type { Cell } from "../../../wire.ts";
import { define } from "../../view.ts";
import type { Paint, Point, Shape } from "../scene.ts";
import { Board, type Drawing, type Handle, legendEntry } from "./board.ts";
import { EXTENDED, equalAngleShapes, tangentShapes } from "./marks.ts";
import { nameShapes } from "./names.ts";
import { distance, inOrder, type RightAngle, rightAngle, squareAt } from "./plane.ts";

const GIVEN: Paint = { stroke: "text", width: 1.5 };
const CONCLUDED: Paint = { stroke: "warm", width: 4.5, opacity: 0.75 };

/** One real instance of a theorem, whose free points can be dragged. */
class TheoremView extends Board {
  protected drawing({ value }: Cell): Drawing {
    const figure = (value as { figure: Figure }).figure;
    const placed = figure.points.flatMap(({ position }) => (position ? [position] : []));
    const lost = figure.points.filter(({ position }) => !position);
    const positioned = figure.strokes.map((stroke) => {
      const through = stroke.points.map((index) => figure.points[index].position);
      return through.every((point) => point !== null) ? { ...stroke, through } : undefined;
    });
    const strokes = positioned.filter((stroke) => stroke !== undefined);
    const angles = figure.right_angles.flatMap(([i, j]) => {
      const first = positioned[i];
      const angle = first && positioned[j] && rightAngle(first.through, positioned[j].through);
      return angle ? { ...angle, isConclusion: first.is_conclusion } : [];
    });
    const rims = strokes.flatMap(({ is_circle, through: [centre, rim] }) =>
      (is_circle ? [-1, 1] : []).map((sign) => centre.map((c) => c + sign * distance(centre, rim)) as Point),
    );
    const handles = figure.points.flatMap((_, index) => handleOf(figure, index) ?? []);
    const lines = (place: (point: Point) => Point, scale: number): Shape[] => [
      ...angles.flatMap((angle) => angleShapes(angle, angle.isConclusion ? CONCLUDED : GIVEN, place)),
      // The conclusion goes underneath, so that a hypothesis on the same line still shows.
      ...strokes
        .toSorted((a, b) => Number(b.is_conclusion) - Number(a.is_conclusion))
        .map(({ through, is_circle, is_conclusion }): Shape => {
          const paint = { ...(is_conclusion ? CONCLUDED : GIVEN), role: is_conclusion ? "concluded" : "given" };
          if (is_circle)
            return { dots: [place(through[0])], radius: scale * distance(through[0], through[1]), ...paint };
          return { paths: [inOrder(through).map(place)], ...paint };
        }),
    ];
    const marks = (place: (point: Point) => Point): Shape[] => [
      ...figure.tangents.flatMap((pair) => {
        const [line, circle] = pair.map((index) => positioned[index]?.through.map(place));
        return line && circle ? tangentShapes(line, circle) : [];
      }),
      ...figure.equal_angles.flatMap(({ angles, is_conclusion }, rank) => {
        const corners = angles.flat().flatMap((index) => [figure.points[index].position].filter((at) => at !== null));
        if (corners.length < 6) return [];
        const pair = [corners.slice(0, 3), corners.slice(3)].map((angle) => angle.map(place));
        return equalAngleShapes(pair, rank + 1, is_conclusion ? CONCLUDED : GIVEN);
      }),
    ];
    const shapes = (place: (point: Point) => Point, scale: number): Shape[] => {
      const drawn = [...lines(place, scale), ...marks(place)];
      const points = figure.points.flatMap(({ name, position }) => (position ? { name, at: place(position) } : []));
      return [
        ...drawn,
        { dots: points.map(({ at }) => at), radius: 3.5, fill: "text" },
        { dots: handles.map(({ at }) => place(at)), radius: 5, fill: "blue" },
        ...nameShapes(points, drawn),
      ];
    };
    const missing = lost.map(({ name }) => name || "a point").join(", ");
    return {
      extent: [...placed, ...rims, ...angles.map(({ foot }) => foot)],
      shapes,
      hasNumbers: false,
      handles,
      description: lost.length
        ? `Here the hypotheses have no real solution, or too many, so the figure lacks ${missing}.`
        : `One real instance.${handles.length ? " Drag a blue point to see others." : ""}`,
      legend: html`<ul class="legend">${legendEntry(GIVEN, "Hypotheses")}${legendEntry(CONCLUDED, "Conclusion")}</ul>`,
    };
  }
}

/** The two lines drawn on to their foot, and the square that marks the angle there. */
function angleShapes(angle: RightAngle, paint: Paint, place: (point: Point) => Point): Shape[] {
  const foot = place(angle.foot);
  return [
    { paths: angle.arms.map((end) => [foot, place(end)]), ...EXTENDED, role: "to-foot" },
    { paths: [squareAt(foot, angle.arms.map(place))], stroke: paint.stroke, width: 1.2, role: "right-angle" },
  ];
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

define("staircase-theorem", TheoremView);
