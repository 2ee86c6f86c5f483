//! The operations that draw.

mod advice;
mod envelope;
mod explanation;
mod grid;
mod mapping;
mod numbers;
mod plane;
mod plot;
mod polygons;
mod real_dimension;
mod regions;
mod shape;
mod slider;
mod space;
mod staircase;
mod subject;
mod turning;

pub use plot::plot;

use crate::eval::{Operation, Varieties, operation, takes};
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "plot",
        &[
            takes::of_kind("f", Kind::Drawable).repeated(1),
            takes::WINDOW,
            takes::of_kind("labels", Kind::Labels).option("[a, b]"),
            takes::of_kind("view", Kind::Numbers).option("[30, 20, 1]"),
        ],
        Yields::Display,
        |call| call.run(plot),
    )
    .title("Plot")
    .aliases(&["draw", "implicit_plot"])
    .takes_varieties(Varieties::ByEquations)
    .takes_angles()
    .section("1.2")
    .help(
        "Draws equations, ideals, points, polygons and parametrizations, in the plane or in space, \
         and inequalities in the plane. The window may be left out.",
    )
    .example("plot(y^2 = x^2(x + 1), (t, t^2 - 1))"),
    operation("segment", &[takes::point("A"), takes::point("B")], Yields::List, |call| call.run(polygons::segment))
        .title("Segment")
        .section("1.3")
        .help("The segment from A to B, in the plane or in space, for plot to draw.")
        .example("plot(segment((0, 0), (3, 2)), x^2 + y^2 = 4)"),
    operation("polygon", &[takes::point("A, B, C").repeated(1)], Yields::List, |call| call.run(polygons::polygon))
        .title("Polygon")
        .section("7.2")
        .help("The closed polygon with these corners, in the plane or in space, for plot to draw.")
        .example("plot(polygon((0, 0), (2, 0), (1, sqrt(3))))"),
    operation("bezier", &[takes::point("P0, P1").repeated(1)], Yields::List, |call| call.run(polygons::bezier))
        .title("Bézier curve")
        .section("1.3")
        .help("The parametrization in t of the Bézier curve with these control points. In the plane they can be dragged.")
        .example("bezier((0, 0), (1, 2), (3, 3), (4, 0))"),
    operation("real_dim", &[takes::ideal("I")], Yields::Number, |call| call.run(real_dimension::real_dim))
        .title("Real dimension")
        .aliases(&["real_dimension"])
        .section("9.3")
        .takes_varieties(Varieties::ByEquations)
        .depends_on_space()
        .help("The dimension of the real points of V(I), or -1 if there are none. The equations may use up to three variables.")
        .question("Find the dimension of the set of real points of the variety of {I}.")
        .example("ring QQ[x,y,z]\nreal_dim(<x^2 + y^2>)"),
    operation(
        "envelope",
        &[
            takes::list("F"),
            takes::variables("t").optional(),
            takes::WINDOW,
            takes::number("at").option("1"),
        ],
        Yields::Ideal,
        |call| call.run(envelope::envelope),
    )
    .title("Envelope")
    .takes_angles()
    .section("3.4")
    .help(
        "The curve that touches every member of the family F = 0. With constraints, list \
         the equations and the parameters.",
    )
    .example("envelope((x - t)^2 + (y - t^2)^2 - 4, t)"),
    operation(
        "evolute",
        &[
            takes::fraction("f"),
            takes::WINDOW,
            takes::number("at").option("1"),
        ],
        Yields::Ideal,
        |call| call.run(envelope::evolute),
    )
    .title("Evolute")
    .section("3.4")
    .help("The envelope of a plane curve's normals, which holds its centres of curvature.")
    .example("evolute(x^2/4 + y^2 = 1)"),
    operation(
        "offset",
        &[
            takes::fraction("f"),
            takes::number("r"),
            takes::WINDOW,
            takes::number("at").option("1"),
        ],
        Yields::Ideal,
        |call| call.run(envelope::offset),
    )
    .title("Offset curve")
    .section("3.4")
    .help("The curve that runs beside a plane curve at the distance r.")
    .example("offset(y = x^2, 1)"),
    operation(
        "dual",
        &[
            takes::fraction("f"),
            takes::WINDOW,
            takes::number("at").option("1"),
        ],
        Yields::Ideal,
        |call| call.run(envelope::dual),
    )
    .title("Dual curve")
    .section("3.4")
    .help(
        "The points (x, y) for which the line xX + yY + 1 = 0 is tangent to a plane \
         curve.",
    )
    .example("dual(y^2 = x^2(x + 1))"),
    operation(
        "slider",
        &[
            takes::number("from"),
            takes::number("to"),
            takes::number("at").option("1"),
            takes::number("step").option("1/10"),
        ],
        Yields::Number,
        |call| call.run(slider::slider),
    )
    .title("Slider")
    .help("An exact number that can be dragged or played. All that uses it follows.")
    .example("a = slider(-2, 2)\nplot(y^2 = x^3 + a x^2)"),
    operation("staircase", &[takes::ideal("I")], Yields::Ideal, |call| {
        call.run(staircase::staircase)
    })
    .title("Staircase")
    .section("2.4")
    .depends_on_order()
    .help("Draws the leading monomials of I, and the standard monomials below them.")
    .example("staircase(<x^4y^2, x^3y^4, x^2y^5>)"),
];
