import { decimal, withMinus } from "./numbers.ts";
import type { Point } from "./scene.ts";

/** `[xmin, xmax, ymin, ymax]`. */
export type Bounds = [number, number, number, number];

/** A change of view, in shares of the picture's sides from its top left. */
export interface Move {
  by?: Point;
  zoom?: number;
  about?: Point;
}

/** Width over height. Within these the axes have one scale; a longer or taller window is squeezed to fit. */
const SHAPES = [0.5, 3];
const TALLEST = 560;
/** The engine draws nothing narrower, relative to its distance from the origin, and nothing larger. */
const NARROWEST = 1e-11;
const LARGEST = 1e100;

const aspect = ([left, right, bottom, top]: Bounds): number => (right - left) / (top - bottom);

export const hasEqualScales = (bounds: Bounds): boolean => aspect(bounds) >= SHAPES[0] && aspect(bounds) <= SHAPES[1];

/** The square window about the same centre that holds this one. */
export function squared([left, right, bottom, top]: Bounds): Bounds {
  const [x, y, half] = [(left + right) / 2, (bottom + top) / 2, Math.max(right - left, top - bottom) / 2];
  return [x - half, x + half, y - half, y + half];
}

export function pictureSize(bounds: Bounds, room: number): Point {
  const shape = hasEqualScales(bounds) ? aspect(bounds) : 1.25;
  const width = Math.min(room, TALLEST * shape);
  return [Math.round(width), Math.round(width / shape)];
}

export function toPixels([left, right, bottom, top]: Bounds, [width, height]: Point): (point: Point) => Point {
  return ([x, y]) => [((x - left) / (right - left)) * width, ((top - y) / (top - bottom)) * height];
}

/** The window after a move; the same one if the move would pass the engine's limits. */
export function moved(bounds: Bounds, { by = [0, 0], zoom = 1, about = [0.5, 0.5] }: Move): Bounds {
  const side = (low: number, high: number, pivot: number, shift: number): Point => {
    const width = (high - low) / zoom;
    const start = low + (high - low) * pivot - width * (pivot + shift);
    return [start, start + width];
  };
  const sides = [side(bounds[0], bounds[1], about[0], by[0]), side(bounds[2], bounds[3], 1 - about[1], -by[1])];
  const isDrawable = ([low, high]: Point): boolean => {
    const distance = Math.max(-low, high);
    return distance < LARGEST && high - low > Math.max(1 / LARGEST, NARROWEST * distance);
  };
  return sides.every(isDrawable) ? [...sides[0], ...sides[1]] : bounds;
}

/** The two ranges as a sheet writes them, to a thousandth of their widths. Equal widths stay equal. */
export function rangeTexts(bounds: Bounds): string[] {
  return [0, 2].map((i) => {
    const width = Number((bounds[i + 1] - bounds[i]).toPrecision(4));
    const exponent = Math.floor(Math.log10(width / 400));
    const start = Math.round(bounds[i] / 10 ** exponent);
    return `${decimal(start, exponent)}..${decimal(start + Math.round(width / 10 ** exponent), exponent)}`;
  });
}

export interface Tick {
  value: number;
  text: string;
}

/** Round numbers between two, at least `gap` apart. */
export function ticks(low: number, high: number, gap: number): Tick[] {
  const exponent = Math.floor(Math.log10(gap));
  const unit = 10 ** exponent;
  const stride = [1, 2, 5].find((stride) => stride * unit >= gap) ?? 10;
  const first = Math.ceil(low / unit / stride);
  return Array.from({ length: Math.floor(high / unit / stride) - first + 1 }, (_, i) => {
    const count = (first + i) * stride;
    const plain = decimal(count, exponent);
    const short = Number(plain).toExponential().replace("+", "");
    return { value: count * unit, text: withMinus(plain.length > short.length + 2 ? short : plain) };
  });
}
