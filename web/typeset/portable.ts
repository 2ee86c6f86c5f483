const GREEK =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon
  phi chi psi omega`.split(/\s+/);
const CAPITALS = new Set(["Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega"]);

/** LaTeX that pdfLaTeX reads: Greek by name, and a letter that it lacks by its code, inside the command `text`. */
export function portableLatex(latex: string, text = "text"): string {
  return latex.replace(/[^\n -~]/gu, (character) => {
    const name = GREEK[character.toLowerCase().charCodeAt(0) - "α".charCodeAt(0)] ?? "-";
    const command = character === character.toLowerCase() ? name : name[0].toUpperCase() + name.slice(1);
    if (name !== "-" && (command === name || CAPITALS.has(command))) return `\\ensuremath{\\${command}}`;
    if (/[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/.test(character)) return `\\${text}{${character}}`;
    return `\\${text}{[U+${character.codePointAt(0)?.toString(16).toUpperCase()}]}`;
  });
}
