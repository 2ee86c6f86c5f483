import type { Camera, Vector } from "./camera.ts";
import { MESH_FRAGMENTS, MESH_VERTICES, type Triangles } from "./mesh.ts";
import { BEAD_FRAGMENTS, BEAD_VERTICES, COVER_VERTICES, surfaceFragments, type Terms } from "./shaders.ts";

/** Surfaces, and the curves and points that they may hide, in the cube from -1 to 1. Colours run from 0 to 1. */
export interface Model {
  surfaces: { terms: Terms; outer: Vector; inner: Vector }[];
  meshes: { triangles: Triangles; outer: Vector; inner: Vector }[];
  wires: { paths: Vector[][]; points: Vector[]; ink: Vector }[];
}

const PROGRAMS_KEPT = 24;
/** As shares of the picture's side. */
const [WIRE_WIDTH, POINT_WIDTH] = [0.008, 0.02];
/** A curve is brought this much nearer, so that the surface that it lies on does not hide it. */
const LIFT = 0.035;
const MOST_BEADS = 300_000;

/** Draws models with WebGL2. A page may have only a few contexts, so every picture shares this one. */
export class Caster {
  static #shared?: Caster;
  readonly #programs = new Map<string, WebGLProgram>();

  private constructor(private readonly gl: WebGL2RenderingContext) {
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.enable(gl.DEPTH_TEST);
  }

  /** Nothing where the browser has no WebGL2. */
  static get(): Caster | undefined {
    if (!Caster.#shared || Caster.#shared.gl.isContextLost()) {
      const gl = document.createElement("canvas").getContext("webgl2", { antialias: false });
      Caster.#shared = gl ? new Caster(gl) : undefined;
    }
    return Caster.#shared;
  }

  /** Fills a square canvas, and answers how many milliseconds that took, compiling apart. */
  draw(model: Model, camera: Camera, target: HTMLCanvasElement, side: number): number {
    const { gl } = this;
    if (this.#programs.size > PROGRAMS_KEPT) {
      for (const old of this.#programs.values()) gl.deleteProgram(old);
      this.#programs.clear();
    }
    const programs = model.surfaces.map(({ terms }) => this.#program(COVER_VERTICES, surfaceFragments(terms)));
    const start = performance.now();
    const depthScale = 0.5 / Math.hypot(...camera.sides);
    gl.canvas.width = gl.canvas.height = side;
    gl.viewport(0, 0, side, side);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.disableVertexAttribArray(0);
    for (const [i, { terms, outer, inner }] of model.surfaces.entries()) {
      const uniform = this.#use(programs[i]);
      const coefficients = new Float32Array(4 * Math.ceil(terms.length / 4));
      coefficients.set(terms.map(([coefficient]) => coefficient));
      gl.uniform4fv(uniform("c"), coefficients);
      gl.uniformMatrix3fv(uniform("frame"), false, camera.frame.flat());
      gl.uniform1f(uniform("depthScale"), depthScale);
      for (const [name, vector] of Object.entries({ sides: camera.sides, outer, inner }))
        gl.uniform3fv(uniform(name), vector);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
    gl.enableVertexAttribArray(0);
    for (const mesh of model.meshes) this.#drawMesh(mesh, camera, depthScale);
    const uniform = this.#use(this.#program(BEAD_VERTICES, BEAD_FRAGMENTS));
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
    for (const [i, { paths, points, ink }] of model.wires.entries()) {
      gl.uniform3fv(uniform("ink"), ink);
      const string = (beads: Vector[], width: number, lift: number): void => {
        const places = beads.flatMap(([right, up, near]) => [right, up, -(near + lift) * depthScale]);
        gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(places), gl.STREAM_DRAW);
        gl.uniform1f(uniform("size"), Math.max(2, width * side));
        gl.drawArrays(gl.POINTS, 0, beads.length);
      };
      // Of two curves that coincide, the later shows.
      string(beadsAlong(paths, camera), WIRE_WIDTH, LIFT * (1 + i / 2));
      string(
        points.map((point) => camera.project(point)),
        POINT_WIDTH,
        2 * LIFT,
      );
    }
    // Reading a pixel waits for the drawing to end.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    target.width = target.height = side;
    target.getContext("2d")?.drawImage(gl.canvas, 0, 0);
    return performance.now() - start;
  }

  #drawMesh({ triangles, outer, inner }: Model["meshes"][number], camera: Camera, depthScale: number): void {
    const { gl } = this;
    const uniform = this.#use(this.#program(MESH_VERTICES, MESH_FRAGMENTS));
    gl.uniformMatrix3fv(uniform("frame"), false, camera.frame.flat());
    gl.uniform1f(uniform("depthScale"), depthScale);
    gl.uniform1i(uniform("rowLength"), triangles.rowLength);
    for (const [name, vector] of Object.entries({ sides: camera.sides, outer, inner }))
      gl.uniform3fv(uniform(name), vector);
    gl.bufferData(gl.ARRAY_BUFFER, triangles.vertices, gl.STREAM_DRAW);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, triangles.corners, gl.STREAM_DRAW);
    const vectorBytes = 3 * Float32Array.BYTES_PER_ELEMENT;
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 2 * vectorBytes, 0);
    gl.vertexAttribPointer(1, 3, gl.FLOAT, false, 2 * vectorBytes, vectorBytes);
    gl.enableVertexAttribArray(1);
    gl.drawElements(gl.TRIANGLES, triangles.corners.length, gl.UNSIGNED_SHORT, 0);
    gl.disableVertexAttribArray(1);
  }

  #use(program: WebGLProgram): (name: string) => WebGLUniformLocation | null {
    this.gl.useProgram(program);
    return (name) => this.gl.getUniformLocation(program, name);
  }

  #program(vertices: string, fragments: string): WebGLProgram {
    const { gl } = this;
    const known = this.#programs.get(fragments);
    if (known) return known;
    const program = gl.createProgram();
    for (const [kind, source] of [
      [gl.VERTEX_SHADER, vertices],
      [gl.FRAGMENT_SHADER, fragments],
    ] as const) {
      const shader = gl.createShader(kind) as WebGLShader;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      gl.deleteShader(shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS))
      throw new Error("This surface is too complex for this device’s graphics.");
    this.#programs.set(fragments, program);
    return program;
  }
}

function beadsAlong(paths: Vector[][], camera: Camera): Vector[] {
  const beads: Vector[] = [];
  for (const path of paths) {
    const corners = path.map((point) => camera.project(point));
    for (let i = 1; i < corners.length && beads.length < MOST_BEADS; i++) {
      const [a, b] = [corners[i - 1], corners[i]];
      const count = Math.min(400, Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1]) / (WIRE_WIDTH / 2)) || 1);
      for (let k = 0; k <= count; k++) beads.push(a.map((c, x) => c + ((b[x] - c) * k) / count) as Vector);
    }
  }
  return beads;
}
