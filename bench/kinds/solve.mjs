// Systems over QQ. msolve finds only the real solutions, and no minimal polynomials of coordinates.
import { system } from "../groebner/systems.mjs";

export const PROBLEMS = ["katsura-6", "katsura-7", "eco-8", "noon-4", "reimer-4"].map((name) => {
  const equations = system(name);
  return {
    name: `\`solve\` ${name}`,
    source: `ring QQ[${equations.variables}]\nsolve(<${equations.polynomials}>)`,
    system: equations,
  };
});
