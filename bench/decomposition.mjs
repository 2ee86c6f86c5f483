// Decompositions in the built wasm, through `run`, beside Singular; and the theorems, groups and series with set aims.
import { spawnSync } from "node:child_process";
import { run } from "../dist/staircase.js";

const PEER_SECONDS = 30;

/** Name, variables, generators. */
const IDEALS = [
  ["cyclic-4", "a,b,c,d", "a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1"],
  [
    "cyclic-5",
    "a,b,c,d,e",
    "a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b, a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1",
  ],
  ["adjacent minors 2x5", "a,b,c,d,e,f,g,h,j,k", "a*g-b*f, b*h-c*g, c*j-d*h, d*k-e*j"],
  ["adjacent minors 3x3", "a,b,c,d,e,f,g,h,k", "a*e-b*d, b*f-c*e, d*h-e*g, e*k-f*h"],
  ["permanents 2x3", "a,b,c,d,e,f", "a*e+b*d, a*f+c*d, b*f+c*e"],
  ["nilpotent 2x2", "a,b,c,d", "a^2+b*c, a*b+b*d, a*c+c*d, b*c+d^2"],
  ["commuting 2x2", "a,b,c,d,e,f,g,h", "b*g-c*f, a*f+b*h-b*e-d*f, c*e+d*g-a*g-c*h"],
  ["parallelogram", "p,q,r,s,u,v,w", "q-w, (p-u)*w-q*v, s*p-r*q, s*(v-u)-(r-u)*w"],
  ["three quadrics", "x,y,z", "x^2+y+z-1, x+y^2+z-1, x+y+z^2-1"],
  ["conjugate planes", "x,y,z,w", "(x^2-2*w^2)^2, (y^2-2*w^2)*(z^2-3*w^2), z*(x-y)^2"],
  [
    "surface singularities",
    "x,y,z",
    "(x^2+y^2)^3-4*x^2*y^2*z^2, 6*x*(x^2+y^2)^2-8*x*y^2*z^2, 6*y*(x^2+y^2)^2-8*x^2*y*z^2, x^2*y^2*z",
  ],
];

const AIMS = {
  Pappus: `A = (0,0); B = (u1,0); C = (u2,0); D = (u3,u4); E = (u5,u6); F = (u7,x1); P = (x2,x3); Q = (x4,x5); R = (x6,x7)
    prove([collinear(D,E,F), collinear(A,P,E), collinear(B,P,D), collinear(A,Q,F), collinear(C,Q,D), collinear(B,R,F),
      collinear(C,R,E)], collinear(P,Q,R))`,
  "Euler line": `A = (0,0); B = (u1,0); C = (u2,u3); O = (x1,x2); G = (x3,x4); K = (x5,x6)
    prove([equal_length(O,A,O,B), equal_length(O,A,O,C), collinear(A,G,midpoint(B,C)), collinear(B,G,midpoint(A,C)),
      perpendicular(A,K,B,C), perpendicular(B,K,A,C)], collinear(O,G,K))`,
  Apollonius: `A = (0,0); B = (u1,0); C = (0,u2); L = (x1,0); M = (0,x2); N = (x3,x4); K = (x5,x6); O = (x7,x8)
    prove([midpoint(L,A,B), midpoint(M,A,C), midpoint(N,B,C), perpendicular(A,K,B,C), collinear(B,K,C),
      on_circle(M,O,L), on_circle(N,O,L)], on_circle(K,O,L))`,
  "rotations of the cube": "invariants([[[0,-1,0],[1,0,0],[0,0,1]], [[0,0,1],[1,0,0],[0,1,0]]])",
};

let seed = 1;
const variable = () => {
  seed = (seed * 48271) % 2147483647;
  return `x${1 + (seed % 20)}`;
};
for (const degree of [4, 8, 12]) {
  const monomials = Array.from({ length: 200 }, () => Array.from({ length: degree }, variable).join("*"));
  AIMS[`Hilbert series, degree ${degree}`] = `hilbert_series(<${monomials}>)`;
}
for (const highest of [3, 5]) {
  const power = () => `${variable()}^${1 + ((seed >> 8) % highest)}`;
  const monomials = Array.from({ length: 200 }, () => Array.from({ length: 4 }, power).join("*"));
  AIMS[`Hilbert series, powers to ${highest}`] = `hilbert_series(<${monomials}>)`;
}

async function ours(source) {
  const start = performance.now();
  const { value, error } = (await run({ source })).cells.at(-1);
  if (error) throw new Error(error.message);
  return { ms: performance.now() - start, value };
}

function singular(variables, generators, method) {
  const input = `LIB "primdec.lib"; system("--ticks-per-sec", 10000); ring rr = 0,(${variables}),dp; ideal ii = ${generators};
    int start = rtimer; list found = ${method}(ii); rtimer - start, size(found); quit;`;
  const { stdout } = spawnSync("Singular", ["-q"], { input, encoding: "utf8", timeout: PEER_SECONDS * 1000 });
  const [, ticks, count] = stdout?.match(/^(\d+) (\d+)$/m) ?? [];
  return ticks ? { ms: ticks / 10, count: Number(count) } : { ms: Number.POSITIVE_INFINITY };
}

// The first calls compile the wasm's functions.
for (const [, variables, generators] of IDEALS)
  await ours(`ring QQ[${variables}]\nprimary_decomposition(${generators})`);
const ratios = [];
for (const [name, variables, generators] of IDEALS) {
  const { ms, value } = await ours(`ring QQ[${variables}]\nprimary_decomposition(${generators})`);
  const [peer] = ["primdecGTZ", "primdecSY"]
    .map((method) => singular(variables, generators, method))
    .sort((a, b) => a.ms - b.ms);
  if (peer.count !== value.components.length)
    throw new Error(`${name}: ${value.components.length} components, not ${peer.count}`);
  ratios.push(ms / peer.ms);
  console.log(
    `${name.padEnd(28)}${ms.toFixed(1).padStart(8)} ms  Singular ${peer.ms.toFixed(1).padStart(7)} ms  ratio ${ratios.at(-1).toFixed(2)}`,
  );
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`geometric mean ${mean.toFixed(2)} of the faster of primdecGTZ and primdecSY (aim: at most 3)`);
for (const [name, source] of Object.entries(AIMS))
  console.log(`${name.padEnd(28)}${(await ours(source)).ms.toFixed(0).padStart(8)} ms`);
