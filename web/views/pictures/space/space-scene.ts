// What a picture in space is made of: a model for the ray caster, and flat shapes behind and in front of it.
import type { Space } from "../../../generated/wire/Space.ts";
import { approximately, withMinus } from "../numbers.ts";
import { INKS, type Ink, type Shape } from "../scene.ts";
import { type Camera, inward, type Vector } from "./camera.ts";
import type { Model } from "./caster.ts";
import { trianglesOf } from "./mesh.ts";

/** The two sides of each surface in turn: where its equation is positive, and where negative. */
const COATS = [
  ["#7fa8f5", "#f7c873"],
  ["#7fd0a0", "#c5e6a0"],
  ["#c79df0", "#f2b5dc"],
  ["#c9c5ba", "#e8e2d2"],
];
const WIRES: Ink[] = ["warm", "green", "blue", "olive"];
/** The ray caster knows no theme, so this must show on a light page and on a dark one. */
const SINGULAR: Ink = "violet";
const SIGNS = [-1, 1];

const channels = (colour: string): Vector =>
  [1, 3, 5].map((i) => Number.parseInt(colour.slice(i, i + 2), 16) / 255) as Vector;

/** The colour of an argument's surfaces, or else the ink of its curves. */
export function colourOf({ solids }: Space, index: number): { coat?: string[]; ink: Ink } {
  const isSurface = (i: number): boolean => solids[i].surfaces.length > 0 || solids[i].mesh !== undefined;
  const rank = [...Array(index).keys()].filter((i) => isSurface(i) === isSurface(index)).length;
  return isSurface(index) ? { coat: COATS[rank % COATS.length], ink: SINGULAR } : { ink: WIRES[rank % WIRES.length] };
}

export const hasSurfaces = ({ surfaces, meshes }: Model): boolean => surfaces.length + meshes.length > 0;

export function modelOf(space: Space): Model {
  const { solids, window } = space;
  return {
    surfaces: solids.flatMap(({ surfaces }, i) => {
      const [outer, inner] = colourOf(space, i).coat?.map(channels) ?? [];
      return surfaces.map((terms) => ({ terms, outer, inner }));
    }),
    meshes: solids.flatMap(({ mesh }, i) => {
      const [outer, inner] = colourOf(space, i).coat?.map(channels) ?? [];
      return mesh ? { triangles: trianglesOf(mesh), outer, inner } : [];
    }),
    wires: solids.map(({ paths, points }, i) => ({
      paths: paths.map((path) => path.map((point) => inward(point, window))),
      points: points.map((point) => inward(point, window)),
      ink: channels(INKS[colourOf(space, i).ink][0]),
    })),
  };
}

/** The box and its labels. Curves go here whole, and stand out against the page wherever no surface covers them. */
export function backdrop(space: Space, model: Model, camera: Camera, side: number): Shape[] {
  const edges = [0, 1, 2].flatMap((x) => edgesAlong(x)).map((edge) => edge.map((end) => camera.pixel(end, side)));
  const controls = space.solids.flatMap(({ control_polygon = [] }) => control_polygon);
  const place = (point: Vector): [number, number] => camera.pixel(inward(point, space.window), side);
  return [
    { paths: edges, stroke: "muted", opacity: 0.45 },
    ...[0, 1, 2].flatMap((x) => axisLabels(space, x, camera, side)),
    { paths: controls.map((path) => path.map(place)), stroke: "muted", width: 1.2, role: "control-polygon" },
    ...wireShapes(space, model, camera, side, 4, 1),
  ];
}

/** A faint trace of the curves, which shows where they pass behind a surface. */
export function overlay(space: Space, model: Model, camera: Camera, side: number): Shape[] {
  return hasSurfaces(model) ? wireShapes(space, model, camera, side, 1.2, 0.5) : [];
}

function wireShapes(space: Space, model: Model, camera: Camera, side: number, width: number, opacity: number): Shape[] {
  const place = (point: Vector): [number, number] => camera.pixel(point, side);
  const thickness = hasSurfaces(model) ? width : 0.6 * width;
  return model.wires.flatMap(({ paths, points }, i): Shape[] => {
    const { ink } = colourOf(space, i);
    return [
      { paths: paths.map((path) => path.map(place)), stroke: ink, width: thickness, opacity, role: "wire" },
      { dots: points.map(place), radius: 1.5 + width * 0.7, fill: ink, opacity, role: "dot" },
    ];
  });
}

function edgesAlong(x: number): Vector[][] {
  const corner = (along: number, a: number, b: number): Vector =>
    [0, 1, 2].map((i) => [along, a, b][(i - x + 3) % 3]) as Vector;
  return SIGNS.flatMap((a) => SIGNS.map((b) => SIGNS.map((along) => corner(along, a, b))));
}

/** An axis's name and range, along an edge on the outline of the box: the lowest, or for the upright one the leftmost. */
function axisLabels({ variables, window }: Space, x: number, camera: Camera, side: number): Shape[] {
  const [from, to] = SIGNS.map((along) => camera.pixel([0, 1, 2].map((i) => (i === x ? along : 0)) as Vector, side));
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < 50) return [];
  const across = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
  const outwards = across.map((c) => c * (Math.sign(x === 2 ? -across[0] : across[1] || 1) || 1));
  const reach = ([end]: number[][]): number => end[0] * outwards[0] + end[1] * outwards[1];
  const edges = edgesAlong(x).map((edge) => edge.map((end) => camera.pixel(end, side)));
  const [start, end] = edges.reduce((a, b) => (reach(b) > reach(a) ? b : a));
  const label = (text: string, share: number, italic = false): Shape => {
    const [left, top] = [0, 1].map((i) => start[i] + share * (end[i] - start[i]) + 13 * outwards[i]);
    return { text, at: [left, top], ink: italic ? "text" : "muted", anchor: "middle", italic, size: italic ? 15 : 11 };
  };
  const [low, high] = window.slice(2 * x);
  const number = (value: number): string => withMinus(approximately(value, high - low));
  return [label(number(low), 6 / length), label(variables[x], 0.5, true), label(number(high), 1 - 6 / length)];
}
