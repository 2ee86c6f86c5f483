//! The operations that draw.

mod advice;
mod envelope;
mod explanation;
mod grid;
mod plane;
mod plot;
mod shape;
mod slider;
mod space;
mod staircase;
mod subject;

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
    .section("1.2")
    .help(
        "Draws equations, ideals, points and parametric curves, in the plane or in space. \
         The window may be left out.",
    )
    .example("plot(y^2 = x^2(x + 1), (t, t^2 - 1))"),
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
