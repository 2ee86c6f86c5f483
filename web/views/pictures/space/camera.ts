import type { Point } from "../scene.ts";

export type Vector = [number, number, number];

/** The turn about the vertical axis and the tilt above the horizon, in degrees, and the zoom. */
export type View = [turn: number, tilt: number, zoom: number];

/** From nearer the x-axis, the twisted cubic is seen along a tangent and seems to have a cusp. */
export const USUAL_VIEW: View = [60, 20, 1];

/** A parallel projection of the cube from -1 to 1, stretched to the shape of its window, onto the square from -1 to 1. */
export class Camera {
  /** Directions in space: to the right, upwards, and towards the eye. */
  readonly frame: [Vector, Vector, Vector];
  /** The half-sides of the box, in units of half the picture. */
  readonly sides: Vector;

  constructor([turn, tilt, zoom]: View, window: number[]) {
    const [[c, s], [ct, st]] = [turn, tilt].map((degrees) =>
      [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180)),
    );
    this.frame = [
      [-s, c, 0],
      [-c * st, -s * st, ct],
      [c * ct, s * ct, st],
    ];
    const widths = [0, 2, 4].map((i) => window[i + 1] - window[i]);
    const shape = hasEqualScales(window) ? widths : [1, 1, 1];
    this.sides = shape.map((width) => (0.98 * zoom * width) / Math.hypot(...shape)) as Vector;
  }

  /** Right, up and towards the eye. */
  project(point: Vector): Vector {
    return this.frame.map((axis) => axis.reduce((sum, c, x) => sum + c * point[x] * this.sides[x], 0)) as Vector;
  }

  pixel(point: Vector, side: number): Point {
    const [right, up] = this.project(point);
    return [((1 + right) * side) / 2, ((1 - up) * side) / 2];
  }
}

/** A window much longer one way than another is squeezed into a cube. */
export function hasEqualScales(window: number[]): boolean {
  const widths = [0, 2, 4].map((i) => window[i + 1] - window[i]);
  return Math.max(...widths) <= 6 * Math.min(...widths);
}

/** A point of the window in the coordinates of the cube. */
export function inward(point: number[], window: number[]): Vector {
  return point.map((c, x) => (2 * (c - window[2 * x])) / (window[2 * x + 1] - window[2 * x]) - 1) as Vector;
}
