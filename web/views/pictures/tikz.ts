import { portableLatex } from "../../typeset/portable.ts";
import { INKS, type Ink, type Paint, type Point, rounded, type Scene, type Shape } from "./scene.ts";

const POINTS_A_PIXEL = 0.6;
/** TeX cannot hold a length beyond 16383 pt. */
const FARTHEST = 9000;
const ANCHORS = { start: "west", middle: "center", end: "east" };
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SPELT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "|": "$|$",
  '"': "''",
  "<": "$\\langle$",
  ">": "$\\rangle$",
  "−": "$-$",
  "≈": "$\\approx$",
  "′": "$'$",
  "…": "\\dots{}",
};

/** A `tikzpicture` that needs no library. */
export function tikz({ width, height, shapes, legend }: Scene): string {
  const body = [
    "\\begin{scope}",
    `\\clip (0,0) rectangle (${width},${height});`,
    ...shapes.flatMap(commands),
    "\\end{scope}",
    ...(legend?.shapes ?? []).flatMap(commands),
  ].join("\n");
  const colours = Object.entries(INKS)
    .filter(([ink]) => body.includes(named(ink as Ink)))
    .map(([ink, [hex]]) => `\\definecolor{${named(ink as Ink)}}{HTML}{${hex.slice(1).toUpperCase()}}\n`);
  const options = `x=${POINTS_A_PIXEL}pt, y=-${POINTS_A_PIXEL}pt, line join=round, line cap=round`;
  return `\\begin{tikzpicture}[${options}]\n${colours.join("")}${body}\n\\end{tikzpicture}\n`;
}

function commands(shape: Shape): string[] {
  if ("text" in shape) {
    const font = `\\scriptsize${shape.italic ? "\\itshape" : ""}`;
    const options = `anchor=${ANCHORS[shape.anchor]}, inner sep=0pt, text=${named(shape.ink)}, font=${font}`;
    return [`\\node[${options}] at ${place(shape.at)} {${escaped(shape.text)}};`];
  }
  const outlines =
    "dots" in shape
      ? shape.dots.map((centre) => `${place(centre)} circle[radius=${length(shape.radius)}]`)
      : shape.paths.map((path) => polyline(path) + (shape.fill ? " -- cycle" : ""));
  return outlines.length ? [`\\path[${style(shape)}]\n  ${outlines.join("\n  ")};`] : [];
}

function style({ stroke, fill, width = 1, dash, opacity }: Paint): string {
  return [
    stroke && `draw=${named(stroke)}, line width=${length(width)}`,
    fill && `fill=${named(fill)}`,
    dash && `dash pattern=${dash.map((run, i) => `${i % 2 ? "off" : "on"} ${length(run)}`).join(" ")}`,
    opacity && `opacity=${opacity}`,
  ]
    .filter(Boolean)
    .join(", ");
}

const named = (ink: Ink): string => `sc${ink}`;
const length = (pixels: number): string => `${rounded(pixels * POINTS_A_PIXEL)}pt`;
const place = (point: Point): string => `(${point.map((v) => rounded(Math.max(-FARTHEST, Math.min(FARTHEST, v))))})`;
const polyline = (path: Point[]): string =>
  path.map((point, i) => (i ? `${i % 6 ? " " : "\n    "}-- ` : "") + place(point)).join("");

function escaped(text: string): string {
  const plain = text
    .replace(/\s/g, " ")
    .replace(/[#$%&_{}\\^~|"<>−≈…′]/g, (sign) => SPELT[sign] ?? `\\${sign}`)
    .replace(/[⁰¹²³⁴-⁹]+/g, (power) => `$^{${[...power].map((digit) => SUPERSCRIPTS.indexOf(digit)).join("")}}$`)
    .replace(/[₀-₉]+/g, (index) => `$_{${index.normalize("NFKD")}}$`);
  return portableLatex(plain, "textrm");
}
