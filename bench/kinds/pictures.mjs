// Curves and envelopes. Singular finds only the equation of an envelope, or the resultant of a curve and its derivative.

import { range } from "./formulas.mjs";

function curve(name, equation) {
  return {
    name,
    source: `plot(${equation}, x = -2..2, y = -2..2)`,
    script: `ring r = 0, (x,y), dp; poly f = ${equation}; int size_ = deg(resultant(f, diff(f, y), y));`,
  };
}

function envelope(name, family) {
  return {
    name,
    source: `envelope(${family}, t)`,
    script: `ring r = 0, (t,x,y), dp; poly F = ${family}; int size_ = size(resultant(F, diff(F, t), t));`,
    size: (value) => value.generators[0].split(/ [-+] /).length,
  };
}

const ellipses = (count) =>
  range(count)
    .map((k) => `((5*x - ${k})^2 + 2*(5*y - ${(k * k) % 7})^2 - 20)`)
    .join("*");

export const PROBLEMS = [
  curve("8 ellipses", ellipses(8)),
  curve("6 ellipses, perturbed", `${ellipses(6)} - 1`),
  envelope("Circles along y = x^5", "(x - t)^2 + (y - t^5)^2 - 1"),
  envelope("Normals of (t^3 - t, t^4)", "(x - t^3 + t)*(3*t^2 - 1) + (y - t^4)*4*t^3"),
  envelope("Circles along (t^5 - 2t^3, t^6 - t)", "4*(x - t^5 + 2*t^3)^2 + 4*(y - t^6 + t)^2 - 1"),
];
