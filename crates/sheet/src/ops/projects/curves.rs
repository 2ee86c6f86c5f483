//! The operations on singular points of curves, and the Newton polygon.

use super::{APPENDIX, branches, genus, local, plane};
use crate::error::Result;
use crate::eval::{Argument, Call, Object, Operation, operation, takes};
use crate::show::{Answer, Show, Written, inline, latex};
use crate::wire::Value;
use staircase_algebra::limits::MAX_SERIES_TERMS;
use staircase_algebra::{Monomial, Rational, curves};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "milnor",
        &[takes::polynomial("f"), takes::point("p").optional()],
        Yields::Number,
        |call| call.run(local::milnor),
    )
    .title("Milnor number")
    .aliases(&["milnor_number"])
    .section(APPENDIX)
    .depends_on_space()
    .help(
        "The dimension of the local ring at p modulo the partial derivatives of f. Without p, \
         the point is the origin.",
    )
    .question("Find the Milnor number of {f} at the point {p}.")
    .example("milnor(y^2 - x^3, [0, 0])"),
    operation(
        "tjurina",
        &[takes::polynomial("f"), takes::point("p").optional()],
        Yields::Number,
        |call| call.run(local::tjurina),
    )
    .title("Tjurina number")
    .aliases(&["tjurina_number"])
    .section(APPENDIX)
    .depends_on_space()
    .help(
        "The dimension of the local ring at p modulo f and its partial derivatives. Without p, \
         the point is the origin.",
    )
    .question("Find the Tjurina number of {f} at the point {p}.")
    .example("tjurina(x^5 + y^5 + x^2y^2, [0, 0])"),
    operation(
        "local_dimension",
        &[takes::ideal("I"), takes::point("p")],
        Yields::Number,
        |call| call.run(local::local_dimension),
    )
    .title("Dimension of the local quotient")
    .section(APPENDIX)
    .depends_on_space()
    .help(
        "The dimension, as a vector space, of the local ring at p modulo I: the multiplicity of \
         p as a solution.",
    )
    .question("Find the dimension of the local ring at {p} modulo the ideal {I}.")
    .example("local_dimension(<x^2(x - 1), y^2>, [0, 0])"),
    operation(
        "newton_polygon",
        &[takes::polynomial("f")],
        Yields::Display,
        |call| call.run(newton_polygon),
    )
    .title("Newton polygon")
    .section(APPENDIX)
    .help(
        "The lower left boundary of the exponents of f. Its edges tell how the branches of the \
         curve leave the origin.",
    )
    .example("newton_polygon(x^3 + y^3 - 3xy)"),
    operation(
        "puiseux",
        &[
            takes::polynomial("f"),
            takes::point("p").optional(),
            takes::whole("terms", 1, MAX_SERIES_TERMS as i64).option("4"),
        ],
        Yields::Display,
        |call| call.run(branches::puiseux),
    )
    .title("Puiseux series")
    .aliases(&["puiseux_series"])
    .section(APPENDIX)
    .help(
        "The branches of a plane curve at p, or at the origin, as series with fractional \
         exponents. The real ones are drawn over the curve.",
    )
    .example("puiseux(y^2 - x^2(x + 1), [0, 0])"),
    operation("genus", &[takes::polynomial("f")], Yields::Number, |call| {
        call.run(genus::genus)
    })
    .title("Genus")
    .aliases(&["geometric_genus"])
    .section(APPENDIX)
    .help(
        "The geometric genus of an irreducible plane curve, from its degree and all its singular \
         points. A form in three variables is read as a projective curve.",
    )
    .question("Find the genus of the curve on which {f} vanishes.")
    .example("genus((x^2 + y^2)^2 = x^2 - y^2)"),
];

fn newton_polygon(call: &mut Call, argument: Argument) -> Result<Answer> {
    let f = plane::curve(&argument)?;
    let vertices = curves::newton_polygon(&f)?;
    if vertices == [[0, 0]] {
        call.note("The constant term is not zero, so the curve does not pass through the origin.");
    }
    call.illustrate("Picture", &|blocks| {
        plane::draw_polygon(blocks, &f, &vertices);
        Ok(())
    });
    call.explain("How it was found", &|blocks| {
        let ring = f.ring();
        let [x, y] = [0, 1].map(|axis| latex::base(&ring.variable(axis)));
        blocks.prose(format!(
            "A term with ${x}^i {y}^j$ gives the point $(i, j)$. The polygon is the part of their \
             convex hull that faces the origin. Along a branch, the terms on one edge are the \
             largest, so they must cancel one another."
        ));
        let mut rows = Vec::new();
        for ends in vertices.windows(2) {
            let [[left, top], [right, bottom]] = [ends[0], ends[1]];
            let weight = |[i, j]: [u32; 2]| {
                u64::from(i) * u64::from(top - bottom) + u64::from(j) * u64::from(right - left)
            };
            let is_on_edge = |m: &Monomial| weight(plane::exponents(m)) == weight(ends[0]);
            let exponent = Rational::new((right - left).into(), (top - bottom).into());
            rows.push(vec![
                format!("$({left}, {top})$ to $({right}, {bottom})$"),
                inline(&f.filter(is_on_edge)),
                format!(
                    "${y} \\approx c\\,{}$",
                    branches::power(&ring.variable(0), &exponent).tex
                ),
            ]);
        }
        if !rows.is_empty() {
            blocks.table(&["Edge", "Its terms", "Its branches"], rows, Vec::new());
        }
        Ok(())
    });
    let pair = |[i, j]: &[u32; 2]| Written {
        text: format!("({i}, {j})"),
        tex: format!("({i}, {j})").into(),
    };
    let pairs: Vec<Written> = vertices.iter().map(pair).collect();
    let shown = Written {
        text: pairs.text(),
        tex: latex::joined(&pairs),
    };
    Ok(Answer::report(
        Object::Opaque("a Newton polygon"),
        Value::NewtonPolygon { vertices },
        &[("vertices", &shown)],
    ))
}
