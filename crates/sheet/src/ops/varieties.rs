//! The book's notation for varieties: V ∪ W and I(V).

use super::solving::variety_of;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, Operation, Varieties, operation, takes};
use crate::show::{Answer, field_written, prose};
use staircase_algebra::Ideal;
use staircase_syntax::{Expr, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation("union", &[takes::ideal("V, W").repeated(2)], Yields::Variety, |call| call.run(union))
        .title("Union")
        .section("1.2")
        .takes_varieties(Varieties::ByEquations)
        .depends_on_space()
        .help("The union of varieties; also written V(I) ∪ V(J). Their intersection is V(I) ∩ V(J).")
        .example("V(x^2 + y^2 - 1) ∪ V(x - y)"),
    operation("vanishing_ideal", &[takes::ideal("V")], Yields::Ideal, |call| call.run(vanishing_ideal))
        .title("Ideal of a variety")
        .section("4.2")
        .takes_varieties(Varieties::ByEquations)
        .help("All polynomials that vanish on a variety over the algebraic closure; also written I(V(J)).")
        .question("Find the ideal of {V}.")
        .example("I(V(x^2, xy^3))"),
];

fn union(call: &mut Call, Many(varieties): Many<Argument>) -> Result<Answer> {
    if let Some(other) = varieties
        .iter()
        .find(|own| !own.syntax.is_some_and(Expr::is_variety))
    {
        let message =
            "A union of ideals is no ideal. Write V(I) ∪ V(J) for varieties, or I + J for ideals.";
        return Err(Error::mismatch(message).at(other.place));
    }
    let ideals = varieties
        .iter()
        .map(Argument::ideal)
        .collect::<Result<Vec<_>>>()?;
    let union = Ideal::intersection_of(&call.ring, &ideals)?;
    let equations = Argument {
        object: Object::Ideal(union),
        syntax: None,
        ..varieties[0].clone()
    };
    call.note("The equations of the union generate the intersection of the ideals.");
    variety_of(call, equations)
}

fn vanishing_ideal(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    call.note(prose(
        "By the Nullstellensatz this is the radical, where the points are over the algebraic \
         closure of {}. Over a smaller field there are fewer points, and the ideal may be larger.",
        &[&field_written(call.ring.field(), None)],
    ));
    super::decomposition::radical(call, ideal)
}
