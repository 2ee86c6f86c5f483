// A picture as plain shapes, in pixels from its top left. The screen, SVG, PNG and TikZ are all drawn from it.

export type Point = [number, number];

/** Each colour on paper, and in the page's theme. */
export const INKS = {
  paper: ["#ffffff", "var(--sc-card)"],
  text: ["#1d1c1a", "var(--sc-text)"],
  muted: ["#655f54", "var(--sc-muted)"],
  grid: ["#e3e0d8", "var(--sc-line)"],
  warm: ["#b93c0b", "var(--sc-warm)"],
  blue: ["#2456c4", "var(--sc-accent)"],
  green: ["#1a7045", "var(--sc-green)"],
  violet: ["#7d3fb0", "color-mix(in oklab, var(--sc-accent), var(--sc-error))"],
  olive: ["#7a6417", "color-mix(in oklab, var(--sc-green), var(--sc-warm))"],
} as const;

export type Ink = keyof typeof INKS;

export interface Paint {
  stroke?: Ink;
  fill?: Ink;
  width?: number;
  dash?: number[];
  opacity?: number;
}

export interface Label {
  text: string;
  at: Point;
  ink: Ink;
  anchor: "start" | "middle" | "end";
  italic?: boolean;
  size?: number;
}

/** `role` becomes a class in SVG. A filled path is closed. */
export type Shape = { role?: string } & (
  | ({ paths: Point[][] } & Paint)
  | ({ dots: Point[]; radius: number } & Paint)
  | Label
);

export interface Scene {
  width: number;
  height: number;
  description: string;
  shapes: Shape[];
  /** Shapes below the picture, which a saved copy needs and the page sets in type instead. */
  legend?: { height: number; shapes: Shape[] };
}

export function rectangle([left, top]: Point, [right, bottom]: Point): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export const rounded = (pixels: number): number => Math.round(pixels * 100) / 100;
