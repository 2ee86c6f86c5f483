// GLSL for the ray caster. It depends on the exponents alone, so moving a slider compiles nothing.

export type Terms = [coefficient: number, exponents: number[]][];

export const HEADER = "#version 300 es\nprecision highp float;\n";

/** The colour of a surface with some coat, from its normal as the eye sees it and its depth. */
export const LIGHTING = `
vec4 lit(vec3 coat, vec3 slope, float depth) {
  float steepest = max(abs(slope.x), max(abs(slope.y), abs(slope.z)));
  vec3 normal = steepest > 0.0 ? normalize(slope / steepest) : vec3(0, 0, 1);
  normal *= normal.z < 0.0 ? -1.0 : 1.0;
  vec3 light = normalize(vec3(-0.45, 0.6, 0.66));
  float shade = 0.34 + 0.46 * max(dot(normal, light), 0.0) + 0.26 * normal.z;
  float gleam = 0.22 * pow(max(dot(normal, normalize(light + vec3(0, 0, 1))), 0.0), 40.0);
  // What is farther is darker, which tells one sheet from another behind it.
  return vec4(coat * shade * (1.0 - 0.5 * depth) + gleam, 1.0);
}`;

/** One triangle that covers the picture. */
export const COVER_VERTICES = `${HEADER}
out vec2 spot;
void main() {
  spot = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
  gl_Position = vec4(spot, 0.0, 1.0);
}`;

/** Curves are drawn as rows of round beads. */
export const BEAD_VERTICES = `${HEADER}
layout(location = 0) in vec3 place;
uniform float size;
void main() {
  gl_Position = vec4(place, 1.0);
  gl_PointSize = size;
}`;

export const BEAD_FRAGMENTS = `${HEADER}
uniform vec3 ink;
out vec4 colour;
void main() {
  if (length(gl_PointCoord - 0.5) > 0.5) discard;
  colour = vec4(ink, 1.0);
}`;

/**
 * Finds where each ray first meets f = 0 in the cube. Between samples, a change in the sign of f is a crossing; and
 * where f only turns back, its extremum is examined, so that thin sheets and silhouettes are not stepped over.
 */
export function surfaceFragments(terms: Terms): string {
  const degree = Math.max(...terms.map(([, exponents]) => exponents[0] + exponents[1] + exponents[2]));
  return `${HEADER}
in vec2 spot;
uniform mat3 frame;
uniform vec3 sides, outer, inner;
uniform float depthScale;
uniform vec4 c[${Math.ceil(terms.length / 4)}];
out vec4 colour;
const int SAMPLES = ${degree <= 2 ? 1 : 8 * degree};
${LIGHTING}

// A value with its derivative along the ray.
vec2 times(vec2 a, vec2 b) { return vec2(a.x * b.x, a.x * b.y + a.y * b.x); }
vec2 f(vec3 p, vec3 d) {
  vec2 v0 = vec2(p.x, d.x), v1 = vec2(p.y, d.y), v2 = vec2(p.z, d.z), s0, s1, s2;
  ${horner(terms, [...terms.keys()], 0)}
  return s0;
}

// Narrows [a, b] to where the value (part 0) or the derivative (part 1) changes sign.
float narrowed(vec3 o, vec3 d, float a, float b, int part, float first) {
  for (int i = 0; i < 18; i++) {
    float middle = 0.5 * (a + b);
    if ((f(o + middle * d, d)[part] > 0.0) == (first > 0.0)) a = middle; else b = middle;
  }
  return 0.5 * (a + b);
}

void main() {
  vec3 o = (frame[0] * spot.x + frame[1] * spot.y) / sides, d = -frame[2] / sides;
  vec3 safe = mix(d, vec3(1e-9), lessThan(abs(d), vec3(1e-9)));
  vec3 near = min((-1.0 - o) / safe, (1.0 - o) / safe), far = max((-1.0 - o) / safe, (1.0 - o) / safe);
  float start = max(near.x, max(near.y, near.z)), end = min(far.x, min(far.y, far.z));
  if (start >= end) discard;
  float a = start, b = start;
  vec2 before = f(o + a * d, d);
  bool isHit = false;
  for (int i = 1; i <= SAMPLES; i++) {
    b = mix(start, end, float(i) / float(SAMPLES));
    vec2 after = f(o + b * d, d);
    isHit = (before.x > 0.0) != (after.x > 0.0);
    if (!isHit && (before.y > 0.0) != (before.x > 0.0) && (after.y > 0.0) == (before.x > 0.0)) {
      float turn = narrowed(o, d, a, b, 1, before.y);
      isHit = (f(o + turn * d, d).x > 0.0) != (before.x > 0.0);
      if (isHit) b = turn;
    }
    if (isHit) break;
    a = b;
    before = after;
  }
  if (!isHit) discard;
  float t = narrowed(o, d, a, b, 0, before.x);
  vec3 p = o + t * d;
  vec3 slope = vec3(f(p, vec3(1, 0, 0)).y, f(p, vec3(0, 1, 0)).y, f(p, vec3(0, 0, 1)).y) / sides;
  colour = lit(before.x > 0.0 ? outer : inner, slope * frame, t * depthScale);
  gl_FragDepth = 0.5 + 0.5 * t * depthScale;
}`;
}

/** Statements that leave in `s0`, `s1` or `s2` the sum of the chosen terms, by Horner's rule in that variable. */
function horner(terms: Terms, chosen: number[], x: number): string {
  const powerOf = (index: number): number => terms[index][1][x];
  const lines = [`s${x} = vec2(0);`];
  for (let power = Math.max(...chosen.map(powerOf)); power >= 0; power--) {
    const group = chosen.filter((index) => powerOf(index) === power);
    if (group.length && x === 2) lines.push(`s2.x += c[${group[0] >> 2}][${group[0] & 3}];`);
    else if (group.length) lines.push(horner(terms, group, x + 1), `s${x} += s${x + 1};`);
    if (power) lines.push(`s${x} = times(s${x}, v${x});`);
  }
  return lines.join("\n");
}
