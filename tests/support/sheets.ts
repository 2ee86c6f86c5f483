// Examples of Cox, Little and O'Shea, whose answers the book gives.

/** 2.3, Example 2: remainder x + y + 1 in six steps; 2x + 1 with the divisors swapped. */
export const DIVISION = "ring QQ[x,y] lex\ndivide(x^2y + xy^2 + y^2, [xy - 1, y^2 - 1])";

/** 2.7, Example 1: five polynomials, and the reduced basis x^2, xy, y^2 - x/2. */
export const BUCHBERGER = "ring QQ[x,y] grlex\nbuchberger([x^3 - 2xy, x^2y - 2y^2 + x])";

/** 3.4: circles centred on a parabola. */
export const ENVELOPE = "ring QQ[t,x,y] lex\nenvelope((x-t)^2 + (y-t^2)^2 - 4, t)";

/** Markup, LaTeX and addresses that must stay text. Any that runs sets `window.hacked`. */
export const HOSTILE = [
  '<img src=x onerror="window.hacked=1"> </script><script>window.hacked=1</script> <!--',
  "$\\href{javascript:window.hacked=1}{click}$ $\\includegraphics{x.png}$ $\\htmlClass{card}{x}$ $\\def\\a{\\a\\a}\\a$",
  "[click](javascript:window.hacked=1) \\input{secret} \\end{document} &amp; ' \"",
];
