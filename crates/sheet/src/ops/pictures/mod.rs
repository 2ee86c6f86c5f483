mod envelope;
mod explanation;
mod grid;
mod habits;
mod plane;
mod plot;
mod shape;
mod slider;
mod space;
mod staircase;
mod subject;

pub use plot::plot;

use super::{Operation, operation};

pub const OPERATIONS: &[Operation] = &[
    operation("plot", "f, ..., x = -2..2, y = -2..2", "Plot", plot)
        .aliases("draw implicit_plot")
        .options(&["labels", "view"])
        .help(
            "Draws equations, ideals, points and parametric curves, in the plane or in space. The window may be left out.",
            "plot(y^2 = x^2(x + 1), (t, t^2 - 1))",
        ),
    operation("envelope", "F, t, x = -2..2, y = -2..2", "Envelope", envelope::envelope).options(&["at"]).help(
        "The curve that touches every member of the family F = 0. With constraints, list the equations and the parameters.",
        "envelope((x - t)^2 + (y - t^2)^2 - 4, t)",
    ),
    operation("evolute", "f, x = -2..2, y = -2..2", "Evolute", envelope::evolute)
        .options(&["at"])
        .help("The envelope of a plane curve's normals, which holds its centres of curvature.", "evolute(x^2/4 + y^2 = 1)"),
    operation("offset", "f, r, x = -2..2, y = -2..2", "Offset curve", envelope::offset)
        .options(&["at"])
        .help("The curve that runs beside a plane curve at the distance r.", "offset(y = x^2, 1)"),
    operation("dual", "f, x = -2..2, y = -2..2", "Dual curve", envelope::dual)
        .options(&["at"])
        .help("The points (x, y) for which the line xX + yY + 1 = 0 is tangent to a plane curve.", "dual(y^2 = x^2(x + 1))"),
    operation("slider", "from, to, at = 1, step = 1/10", "Slider", slider::slider)
        .options(&["at", "step"])
        .help("An exact number that can be dragged or played. All that uses it follows.", "a = slider(-2, 2)\nplot(y^2 = x^3 + a x^2)"),
    operation("staircase", "I", "Staircase", staircase::staircase)
        .help("Draws the leading monomials of I, and the standard monomials below them.", "staircase(<x^4y^2, x^3y^4, x^2y^5>)"),
];
