import { html } from "lit";
import type { ControlPolygon } from "../../../generated/wire/ControlPolygon.ts";
import type { Cell } from "../../../wire.ts";
import { define } from "../../view.ts";
import { CONTROL_POLYGON } from "../plot-scene.ts";
import type { Paint, Point, Shape } from "../scene.ts";
import { argumentKey } from "../statement.ts";
import { Board, type Drawing, type Handle, legendEntry } from "./board.ts";
import { nameShapes } from "./names.ts";

const CURVE: Paint = { stroke: "warm", width: 2.6 };

/** A Bézier curve, whose control points can be dragged. */
class BezierView extends Board {
  protected drawing({ value, call }: Cell): Drawing {
    const { points, path } = (value as { control_polygon: ControlPolygon }).control_polygon;
    const handleOf = (at: Point, index: number): Handle => ({
      label: `control point ${index}`,
      at,
      options: (to, text) => ({ [argumentKey(index)]: `(${to.map(text).join(", ")})` }),
    });
    // Points that come from one list have no argument of their own to rewrite.
    const handles = call?.arguments.length === points.length ? points.map(handleOf) : [];
    const shapes = (place: (point: Point) => Point): Shape[] => {
      const lines: Shape[] = [
        { paths: [points.map(place)], ...CONTROL_POLYGON },
        { paths: [path.map(place)], ...CURVE, role: "curve" },
      ];
      const named = points.map((point, index) => ({ name: `P${subscript(index)}`, at: place(point) }));
      const dots: Shape = { dots: points.map(place), radius: 5, fill: handles.length ? "blue" : "text" };
      return [...lines, dots, ...nameShapes(named, lines)];
    };
    return {
      extent: points,
      shapes,
      hasNumbers: true,
      handles,
      description: `A Bézier curve with ${points.length} control points.${handles.length ? " Drag a blue point to change it." : ""}`,
      legend: html`<ul class="legend">
        ${legendEntry(CURVE, "The curve, for t from 0 to 1")}${legendEntry(CONTROL_POLYGON, "The control polygon")}
      </ul>`,
    };
  }
}

const subscript = (index: number): string => String(index).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

define("staircase-bezier", BezierView);
