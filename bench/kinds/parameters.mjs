// Bases over fields of rational functions.
import { system } from "../groebner/systems.mjs";
import { basis } from "./formulas.mjs";

/** Adds one parameter to each of the first equations. */
function perturbed(name, parameters) {
  const { variables, polynomials } = system(name);
  const generators = polynomials.map((f, at) => (at < parameters.length ? `${f} + ${parameters[at]}` : f));
  return basis(`${name} over QQ(${parameters.join(", ")})`, "slimgb", { parameters, variables, generators });
}

export const PROBLEMS = [
  perturbed("katsura-5", ["a"]),
  perturbed("katsura-4", ["a", "b"]),
  perturbed("cyclic-5", ["a"]),
];
