// A parametric surface as triangles, and the GLSL that draws them.
import type { Mesh } from "../../../generated/wire/Mesh.ts";
import type { Vector } from "./camera.ts";
import { HEADER, LIGHTING } from "./shaders.ts";

/** A faint line shows every so many steps of each parameter. */
const STEPS_A_LINE = 6;

export interface Triangles {
  /** Each vertex has its place and then its normal, row by row. */
  vertices: Float32Array;
  corners: Uint16Array;
  rowLength: number;
}

export const MESH_VERTICES = `${HEADER}
layout(location = 0) in vec3 place;
layout(location = 1) in vec3 slope;
uniform mat3 frame;
uniform vec3 sides;
uniform float depthScale;
uniform int rowLength;
out vec3 inCube, facing;
out vec2 steps;
out float depth;
void main() {
  vec3 seen = (place * sides) * frame;
  inCube = place;
  facing = (slope / sides) * frame;
  steps = vec2(gl_VertexID / rowLength, gl_VertexID % rowLength) / ${STEPS_A_LINE}.0;
  depth = -seen.z * depthScale;
  gl_Position = vec4(seen.xy, depth, 1.0);
}`;

export const MESH_FRAGMENTS = `${HEADER}
in vec3 inCube, facing;
in vec2 steps;
in float depth;
uniform vec3 outer, inner;
out vec4 colour;
${LIGHTING}
void main() {
  vec2 fromLine = abs(steps - round(steps)) / max(fwidth(steps), 1e-6);
  if (any(greaterThan(abs(inCube), vec3(1.0001)))) discard;
  float line = 1.0 - smoothstep(0.4, 1.4, min(fromLine.x, fromLine.y));
  colour = lit((gl_FrontFacing ? outer : inner) * (1.0 - 0.22 * line), facing, depth);
}`;

const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Cuts each cell in two. The normal at a vertex is the mean of those of its cells. */
export function trianglesOf({ rows, gaps }: Mesh): Triangles {
  const rowLength = rows[0].length;
  const places = rows.flat();
  const vertices = new Float32Array(places.flatMap((place) => [...place, 0, 0, 0]));
  const leftOut = new Set(gaps.map(([row, column]) => row * rowLength + column));
  const corners: number[] = [];
  for (let first = 0; first < places.length - rowLength; first++) {
    if (first % rowLength === rowLength - 1 || leftOut.has(first)) continue;
    const cell = [first, first + rowLength, first + rowLength + 1, first + 1];
    const normal = cross(minus(places[cell[2]], places[cell[0]]), minus(places[cell[3]], places[cell[1]]));
    const length = Math.hypot(...normal) || 1;
    for (const corner of cell) {
      for (const x of [0, 1, 2]) vertices[6 * corner + 3 + x] += normal[x] / length;
    }
    corners.push(cell[0], cell[1], cell[2], cell[0], cell[2], cell[3]);
  }
  return { vertices, corners: new Uint16Array(corners), rowLength };
}
