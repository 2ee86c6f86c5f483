// The page casts rays with WebGL, which the build lacks. So a thumbnail shows a surface by its plane sections.
import type { Space } from "../../generated/wire/Space.ts";
import type { Point, Scene } from "../../views/pictures/scene.ts";
import { Camera, inward, USUAL_VIEW, type Vector } from "../../views/pictures/space/camera.ts";
import { record } from "../engine.ts";
import { HEIGHT, tile, WIDTH } from "./plane.ts";

type Surface = Space["solids"][number]["surfaces"][number];

const SECTIONS = 22;
const ZOOM = 1.1;

export function spaceThumbnail({ solids, window, view = USUAL_VIEW }: Space): Scene {
  const camera = new Camera([view[0], view[1], ZOOM], window);
  const place = (point: Vector): Point => {
    const [x, y] = camera.pixel(point, HEIGHT);
    return [x + (WIDTH - HEIGHT) / 2, y];
  };
  const sections = solids.flatMap(({ surfaces }) => surfaces.flatMap(levelCurves));
  const curves = solids.flatMap(({ paths }) => paths.map((path) => path.map((point) => inward(point, window))));
  return tile([
    { paths: sections.map((path) => path.map(place)), stroke: "blue", width: 0.9, opacity: 0.75 },
    { paths: curves.map((path) => path.map(place)), stroke: "warm", width: 2.4 },
  ]);
}

/** The horizontal sections of a surface in the cube from -1 to 1. */
function levelCurves(surface: Surface): Vector[][] {
  const heights = Array.from({ length: SECTIONS }, (_, i) => (2 * i + 1) / SECTIONS - 1);
  return heights.flatMap((height) => {
    const terms = surface.map(
      ([coefficient, [a, b, c]]) => `(${(coefficient * height ** c).toFixed(9)})*x^${a}*y^${b}`,
    );
    const { cells } = record(`ring QQ[x,y]\nplot(${terms.join(" + ")}, x = -1..1, y = -1..1)`);
    const { value } = cells[1];
    const paths = value?.type === "plot" ? value.curves[0].paths : [];
    return paths.map((path) => path.map(([x, y]): Vector => [x, y, height]));
  });
}
