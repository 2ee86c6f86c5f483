import type { Point, Shape } from "./scene.ts";
import { type Bounds, type Tick, ticks, toPixels } from "./viewport.ts";

const TICK_GAP = 46;
const CHARACTER = 6.6;
/** A finer grid over a finite field would be solid grey. */
const FINEST_GRID = 5;

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** The grid and axes, and apart from them their labels. */
export function axes(bounds: Bounds, size: Point, variables: string[], modulus?: number): Shape[][] {
  const [width, height] = size;
  const place = toPixels(bounds, size);
  const pixel = [(bounds[1] - bounds[0]) / width, (bounds[3] - bounds[2]) / height];
  const along = (axis: number, gap: number): Tick[] => {
    const [low, high] = bounds.slice(2 * axis);
    if (!modulus) return ticks(low, high, gap * pixel[axis]);
    return ticks(Math.max(low, 0), Math.min(high, modulus - 1), Math.max(1, gap * pixel[axis]));
  };
  const [xs, ys] = [0, 1].map((axis) => along(axis, modulus ? TICK_GAP / 2 : TICK_GAP));
  const [gridXs, gridYs] = modulus && 1 / pixel[0] > FINEST_GRID ? [along(0, 0), along(1, 0)] : [xs, ys];
  const [x0, y0] = place([0, 0]);
  const [right, top] = modulus ? place([modulus - 1, modulus - 1]) : [width, 0];
  const [left, bottom] = modulus ? [x0, y0] : [0, height];
  const upright = (x: number): Point[] => [top, bottom].map((y) => [x, y]);
  const level = (y: number): Point[] => [left, right].map((x) => [x, y]);
  const grid = [
    ...gridXs.map(({ value }) => upright(place([value, 0])[0])),
    ...gridYs.map(({ value }) => level(place([0, value])[1])),
  ];
  const lines = [...(x0 >= 0 && x0 <= width ? [upright(x0)] : []), ...(y0 >= 0 && y0 <= height ? [level(y0)] : [])];

  const widest = (list: Tick[]): number => CHARACTER * Math.max(1, ...list.map(({ text }) => text.length));
  const [row, column] = [clamp(y0 + 11, 11, height - 9), clamp(x0 - 6, widest(ys) + 4, width - 4)];
  const stride = Math.ceil((widest(xs) + 10) / ((xs[1]?.value - xs[0]?.value) / pixel[0] || width));
  const labels: Shape[] = [];
  for (const [i, { value, text }] of xs.entries()) {
    const [x, half] = [place([value, 0])[0], (text.length * CHARACTER) / 2];
    const isOrigin = !modulus && value === 0 && lines.length === 2;
    if (i % stride || isOrigin || x < half || x > width - half) continue;
    labels.push({ text, at: [x, row], ink: "muted", anchor: "middle" });
  }
  for (const { value, text } of ys) {
    const y = place([0, value])[1];
    if (y < 8 || y > height - 8 || (!modulus && Math.abs(y - row) < 13)) continue;
    labels.push({ text, at: [column, y], ink: "muted", anchor: "end" });
  }
  const name = { ink: "text", italic: true, size: 15 } as const;
  const isAtRight = column > width - 40;
  labels.push(
    { ...name, text: variables[0], at: [width - 5, row < 34 ? row + 14 : row - 22], anchor: "end" },
    {
      ...name,
      text: variables[1],
      at: [isAtRight ? column - widest(ys) - 6 : column + 13, 9],
      anchor: isAtRight ? "end" : "start",
    },
  );
  return [
    [
      { paths: grid, stroke: "grid", opacity: 0.8 },
      { paths: lines, stroke: "muted", opacity: 0.6 },
    ],
    labels,
  ];
}
